package iolift.equations.internal.trade;

import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * Import prices by sector, against foreign prices in dollars, F = foreign price / exchange rate:
 * log(import price / F) = constant + trend * T + b * log(last year's GDP deflator / F). With b
 * above 0, foreign sellers price partly to the U.S. market; 1 - b is the pass-through.
 */
public final class ImportPrices extends Block {
  public ImportPrices() {
    super("import_prices", "pass_through", "Import prices from foreign prices and the dollar");
  }

  @Override
  protected void define(Context model) {
    model.let("in_dollars", "foreign_price / exchange_rate");
    model
        .behavior("import_price", "sector")
        .explains("log(import_price / in_dollars)")
        .term("home_prices", "log(gdp_deflator[-1] / in_dollars)")
        .determines("import_price", "in_dollars * exp(fitted)")
        .neverNegative();
  }
}
