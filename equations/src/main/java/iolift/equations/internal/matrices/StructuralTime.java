package iolift.equations.internal.matrices;

import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * The clock of every structural trend: T(t) = T(t-1) + persistence^(t - last data year), in years.
 * In history it is the calendar. In the forecast it slows, so that trends level off.
 */
public final class StructuralTime extends Block {
  public StructuralTime() {
    super(
        "time",
        "leveling",
        "A trend that levels off",
        Variable.scalar(
            "structural_time", "years", "The clock of structural trends; 0 in the last data year"));
  }

  @Override
  protected void define(Context model) {
    model.parameter("persistence", 0, 1);
    model.let("slowed", "persistence * (1 - persistence^elapsed) / (1 - persistence)");
    model
        .forecast("structural_time", "if(elapsed <= 0 or persistence == 1, elapsed, slowed)")
        .history("elapsed");
  }
}
