/** The tables and charts of the study of factor demand. Not public API. */
@NullMarked
package iolift.cli.internal.factor;

import org.jspecify.annotations.NullMarked;
