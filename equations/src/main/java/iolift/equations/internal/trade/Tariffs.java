package iolift.equations.internal.trade;

import iolift.databank.Variable;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * Tariffs beyond the base year's duties, which are among wholesale trade's indirect taxes. Buyers
 * pay the landed price, import price * (1 + rate), and government gets the difference.
 */
public final class Tariffs extends Block {
  public Tariffs() {
    super(
        "tariffs",
        "ad_valorem",
        "A tariff rate by product, and its revenue",
        Variable.vector(
            "tariff_rate",
            "sector",
            "percent of import value",
            "Tariff beyond the base year's duties; 0 unless fixed"),
        Variable.vector("landed_price", "sector", "index", "Import price with the tariff"),
        Variable.scalar("tariff_revenue", "$m", "Revenue from tariff_rate"));
  }

  @Override
  protected Equation define(Context model) {
    Value importPrice = model.reads("import_price");
    Value imports = model.reads("imports");
    Result rate = model.writes("tariff_rate");
    Result landed = model.writes("landed_price").neverNegative();

    return Equation.inOrder(
        rate.identity(i -> 0),
        landed.identity(i -> importPrice.now(i) * (1 + rate.now(i) / 100)),
        model
            .writes("tariff_revenue")
            .identity(
                unused ->
                    Arithmetic.sum(
                        rate.size(), i -> (landed.now(i) - importPrice.now(i)) * imports.now(i))));
  }
}
