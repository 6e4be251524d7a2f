/** Pay, the other value added, and the prices that buyers face. */
@NullMarked
package iolift.equations.internal.prices;

import org.jspecify.annotations.NullMarked;
