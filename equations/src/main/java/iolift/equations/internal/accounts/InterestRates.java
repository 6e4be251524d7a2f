package iolift.equations.internal.accounts;

import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.fixes.internal.expression.Formula;

/**
 * Interest rates, in percent. Neither falls below zero.
 *
 * <pre>
 * bill = constant + a * last year's + b * inflation + c * (unemployment - its natural rate)
 *        + d * 100 log(nominal GDP / M2)
 * bond = constant + e * last year's + f * bill + g * last year's bill
 * </pre>
 *
 * The real rate is the bond rate less the mean inflation of the last few years, this one included.
 */
public final class InterestRates extends Block {
  public InterestRates() {
    super(
        "interest",
        "reaction",
        "The bill rate from inflation, slack and money; the bond rate from the bill rate",
        Variable.scalar(
            "real_interest_rate", "percent", "The bond rate less recent years' mean inflation"));
  }

  @Override
  protected void define(Context model) {
    model
        .behavior("tbill_rate")
        .explains("tbill_rate")
        .term("last_year", "tbill_rate[-1]")
        .term("inflation", "inflation")
        .term("slack", "unemployment_rate - natural_unemployment")
        .term("velocity", "100 * log(gdp_nominal / money)")
        .determines("tbill_rate", "max(fitted, 0)");
    model
        .behavior("bond_rate")
        .explains("bond_rate")
        .term("last_year", "bond_rate[-1]")
        .term("bill", "tbill_rate")
        .term("bill_1", "tbill_rate[-1]")
        .determines("bond_rate", "max(fitted, 0)");
    model.let("oldest", Formula.of(Math.floor(model.parameter("inflation_memory", 1, 20)) - 1));
    model.identity("real_interest_rate", "bond_rate - mean(inflation, 0, oldest)");
  }
}
