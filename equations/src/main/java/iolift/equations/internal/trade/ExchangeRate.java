package iolift.equations.internal.trade;

import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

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
  protected void define(Context model) {
    model.let("parity", "foreign_price * exp(mean(log(gdp_real), 1, 5)) / money");
    model
        .behavior("exchange_rate")
        .explains("log(exchange_rate / parity)")
        .term("real_rate", "real_interest_rate")
        .determines("exchange_rate", "parity * exp(fitted)");
  }
}
