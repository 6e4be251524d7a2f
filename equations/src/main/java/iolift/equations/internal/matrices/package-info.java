/** How the input coefficients and the bridges move. */
@NullMarked
package iolift.equations.internal.matrices;

import org.jspecify.annotations.NullMarked;
