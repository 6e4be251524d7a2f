package iolift.equations.internal.investment;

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
  void addTerms(Context model, Behavior equation) {
    equation.term("sales_growth", "dlog(sales)").term("sales_growth_1", "dlog(sales)[-1]");
  }
}
