package iolift.equations.internal.trade;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.function.DoubleSupplier;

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
  protected Equation define(Context model) {
    Value foreignPrice = model.reads("foreign_price");
    Value dollar = model.reads("exchange_rate");
    Value deflator = model.reads("gdp_deflator");
    Result importPrice = model.writes("import_price").neverNegative();
    DoubleSupplier inDollars = () -> foreignPrice.now() / dollar.now();

    return model
        .behavior("import_price", "sector")
        .explains(i -> log(importPrice.now(i) / inDollars.getAsDouble()))
        .term("home_prices", () -> log(deflator.lag(1) / inDollars.getAsDouble()))
        .determines(importPrice, (i, z) -> inDollars.getAsDouble() * exp(z));
  }
}
