package iolift.equations.internal.trade;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.core.Formulas;
import java.util.function.DoubleSupplier;

/**
 * The dollar, in foreign currency: log(E / parity) = constant + trend * T + b * the real interest
 * rate, where parity is the foreign price times real GDP (a mean of five past years) over M2. Money
 * that outruns output lowers the dollar as it raises pay, so money is neutral in the long run.
 */
public final class ExchangeRate extends Block {
  public ExchangeRate() {
    super(
        "exchange_rate",
        "monetary",
        "The dollar from money, foreign prices and the real interest rate");
  }

  @Override
  protected Equation define(Context model) {
    Value money = model.reads("money");
    Value gdp = model.reads("gdp_real");
    Value foreignPrice = model.reads("foreign_price");
    Value realRate = model.reads("real_interest_rate");
    Result dollar = model.writes("exchange_rate");

    DoubleSupplier parity =
        () -> foreignPrice.now() * exp(Formulas.mean(1, 5, lag -> log(gdp.lag(lag)))) / money.now();

    return model
        .behavior("exchange_rate")
        .explains(i -> log(dollar.now() / parity.getAsDouble()))
        .term("real_rate", i -> realRate.now())
        .determines(dollar, (i, z) -> parity.getAsDouble() * exp(z));
  }
}
