package iolift.equations.internal.trade;

import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * Real exports by sector: log(x / foreign demand) = constant + trend * T + a * foreign growth + b *
 * log(price * exchange rate / foreign price), the last as a mean over three years.
 */
public final class Exports extends Block {
  public Exports() {
    super("exports", "foreign_demand", "Exports from foreign demand and relative prices");
  }

  @Override
  protected void define(Context model) {
    model
        .behavior("exports", "sector")
        .explains("log(exports / foreign_demand)")
        .term("foreign_growth", "dlog(foreign_demand)")
        .term("relative_price", "mean(log(price * (exchange_rate / foreign_price)), 0, 2)")
        .where("exports > 0")
        .determines("exports", "foreign_demand * exp(fitted)");
  }
}
