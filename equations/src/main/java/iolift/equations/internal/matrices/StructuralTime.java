package iolift.equations.internal.matrices;

import iolift.databank.Variable;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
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
  protected Equation define(Context model) {
    double persistence = model.parameter("persistence", 0, 1);
    Result time = model.writes("structural_time").history(i -> model.elapsed());
    return () ->
        time.set(
            i ->
                model.elapsed() <= 0
                    ? model.elapsed()
                    : Arithmetic.sum(model.elapsed(), k -> Math.pow(persistence, k + 1)));
  }
}
