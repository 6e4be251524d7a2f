/** The Leontief inverse of a model's base year, and its multipliers. */
@NullMarked
package iolift.scenarios.internal.multipliers;

import org.jspecify.annotations.NullMarked;
