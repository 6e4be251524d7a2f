package iolift.equations.internal.trade;

import static iolift.equations.internal.core.Formulas.growth;
import static iolift.equations.internal.core.Formulas.meanLog;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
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
  protected Equation define(Context model) {
    Value demand = model.reads("foreign_demand");
    Value price = model.reads("price");
    Value dollar = model.reads("exchange_rate");
    Value foreignPrice = model.reads("foreign_price");
    Result exports = model.writes("exports");

    return model
        .behavior("exports", "sector")
        .explains(i -> log(exports.now(i) / demand.now()))
        .term("foreign_growth", i -> growth(demand, 0, 0))
        .term(
            "relative_price",
            i -> meanLog(0, 2, lag -> price.lag(lag, i) * dollar.lag(lag) / foreignPrice.lag(lag)))
        .where(i -> exports.now(i) > 0)
        .determines(exports, (i, z) -> demand.now() * exp(z));
  }
}
