package iolift.equations.internal.investment;

import static iolift.equations.internal.core.Formulas.growth;

import iolift.databank.Variable;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * The change in inventories of each product, which keeps stocks in step with sales S: change /
 * S(-1) = b0 * growth of S + b1 * last year's. S is output plus imports, less the change itself; b0
 * + b1 is the ratio of stocks to a year's sales at the margin.
 */
public final class Inventories extends Block {
  public Inventories() {
    super(
        "inventories",
        "accelerator",
        "Inventories in step with sales",
        Variable.vector(
            "sales",
            "sector",
            "$m, base-year prices",
            "Output and imports, less the change in inventories"));
  }

  @Override
  protected Equation define(Context model) {
    Value output = model.reads("output");
    Value imports = model.reads("imports");
    Result change = model.writes("inventory_change");
    Result sales = model.writes("sales");

    return Equation.inOrder(
        sales.identity(i -> output.now(i) + imports.now(i) - change.now(i)),
        model
            .behavior("inventory_change", "sector")
            .explains(i -> change.now(i) / sales.lag(1, i))
            .term("sales_growth", i -> growth(sales, 0, i))
            .term("sales_growth_1", i -> growth(sales, 1, i))
            .where(i -> change.base(i) != 0)
            .determines(change, (i, z) -> z * sales.lag(1, i)));
  }
}
