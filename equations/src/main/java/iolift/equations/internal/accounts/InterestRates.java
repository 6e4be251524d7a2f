package iolift.equations.internal.accounts;

import static iolift.equations.internal.core.Formulas.mean;
import static java.lang.Math.log;

import iolift.databank.Variable;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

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
  protected Equation define(Context model) {
    Value inflation = model.reads("inflation");
    Value unemployment = model.reads("unemployment_rate");
    Value natural = model.reads("natural_unemployment");
    Value money = model.reads("money");
    Value gdp = model.reads("gdp_nominal");
    int memory = (int) model.parameter("inflation_memory", 1, 20);
    Result bill = model.writes("tbill_rate");
    Result bond = model.writes("bond_rate");

    return Equation.inOrder(
        model
            .behavior("tbill_rate")
            .explains(i -> bill.now())
            .term("last_year", i -> bill.lag(1))
            .term("inflation", i -> inflation.now())
            .term("slack", i -> unemployment.now() - natural.now())
            .term("velocity", i -> 100 * log(gdp.now() / money.now()))
            .determines(bill, (i, z) -> Math.max(z, 0)),
        model
            .behavior("bond_rate")
            .explains(i -> bond.now())
            .term("last_year", i -> bond.lag(1))
            .term("bill", i -> bill.now())
            .term("bill_1", i -> bill.lag(1))
            .determines(bond, (i, z) -> Math.max(z, 0)),
        model
            .writes("real_interest_rate")
            .identity(i -> bond.now() - mean(0, memory - 1, inflation::lag)));
  }
}
