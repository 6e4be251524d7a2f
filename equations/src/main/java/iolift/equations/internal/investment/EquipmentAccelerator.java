package iolift.equations.internal.investment;

import static iolift.equations.internal.core.Formulas.growth;
import static java.lang.Math.log;

import iolift.engine.Value;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Context;
import java.util.stream.IntStream;

/**
 * Equipment investment by a flexible accelerator (Wilson 2001, sections 2 and 6):
 *
 * <pre>
 * I / K(-1) = r * depreciation + sum over k = 0..4 of b(k) * output growth(-k)
 *             + s * growth of the cost of capital + d * (T - T(-1))
 * </pre>
 *
 * The growth of the cost of capital is a mean over three years.
 */
public final class EquipmentAccelerator extends Equipment {
  private static final int OUTPUT_LAGS = 4;

  public EquipmentAccelerator() {
    super("accelerator", "A flexible accelerator with replacement and the cost of capital");
  }

  @Override
  void addNetInvestment(Context model, Behavior equation, Value cost, Value stock) {
    Value output = model.reads("industry_output");
    Value time = model.reads("structural_time");
    equation
        .term("cost_of_capital", i -> log(cost.now(i) / cost.lag(3, i)) / 3)
        .term("deepening", i -> time.now() - time.lag(1));
    IntStream.rangeClosed(0, OUTPUT_LAGS)
        .forEach(lag -> equation.term("output_" + lag, i -> growth(output, lag, i)));
  }
}
