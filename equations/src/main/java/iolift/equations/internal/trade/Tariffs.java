package iolift.equations.internal.trade;

import iolift.databank.Variable;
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
  protected void define(Context model) {
    model.identity("tariff_rate", "0");
    model.identity("landed_price", "import_price * (1 + tariff_rate / 100)").neverNegative();
    model.identity("tariff_revenue", "sum((landed_price - import_price) * imports)");
  }
}
