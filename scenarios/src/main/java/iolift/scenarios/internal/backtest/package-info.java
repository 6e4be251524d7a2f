/** Scores past forecasts against what happened. */
@NullMarked
package iolift.scenarios.internal.backtest;

import org.jspecify.annotations.NullMarked;
