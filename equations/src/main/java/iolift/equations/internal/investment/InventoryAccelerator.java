package iolift.equations.internal.investment;

import static iolift.equations.internal.core.Formulas.growth;

import iolift.engine.Equation;
import iolift.engine.Value;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Context;

/**
 * Inventories in step with sales S: change / S(-1) = b0 * growth of S + b1 * last year's. The sum
 * b0 + b1 is the ratio of stocks to a year's sales at the margin.
 */
public final class InventoryAccelerator extends Inventories {
  public InventoryAccelerator() {
    super("accelerator", "Inventories in step with sales", SALES);
  }

  @Override
  Equation addTerms(Context model, Behavior equation, Value sales, Value change) {
    equation
        .term("sales_growth", i -> growth(sales, 0, i))
        .term("sales_growth_1", i -> growth(sales, 1, i));
    return () -> {};
  }
}
