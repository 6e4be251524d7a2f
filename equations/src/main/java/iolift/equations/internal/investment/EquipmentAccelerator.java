package iolift.equations.internal.investment;

import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Context;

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
  void addNetInvestment(Context model, Behavior equation) {
    equation
        .term("cost_of_capital", "log(cost_of_capital / cost_of_capital[-3]) / 3")
        .term("deepening", "diff(structural_time)");
    for (int lag = 0; lag <= OUTPUT_LAGS; lag++) {
      equation.term("output_" + lag, model.formula("dlog(industry_output)").lagged(lag));
    }
  }
}
