/** A block's two text files: its specification, and the coefficients estimated from it. */
@NullMarked
package iolift.equations.internal.spec;

import org.jspecify.annotations.NullMarked;
