/** The tables and charts of the study of unobserved capital and technology. Not public API. */
@NullMarked
package iolift.cli.internal.latent;

import org.jspecify.annotations.NullMarked;
