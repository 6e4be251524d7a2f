/** What the tables of the companion studies share. Not public API. */
@NullMarked
package iolift.cli.internal.study;

import org.jspecify.annotations.NullMarked;
