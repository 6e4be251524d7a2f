package iolift.equations.internal.accounts;

import iolift.databank.Variable;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * A surcharge on personal income that leans against government debt. Without it, debt whose
 * interest exceeds growth feeds on itself, and higher rates raise spending instead of lowering it.
 *
 * <p>The reaction b comes from primary balance = constant + b * last year's debt + c *
 * unemployment, with balance and debt in percent of GDP. The surcharge raises b times the rise in
 * the debt ratio since the last data year. {@code ovr debt_surcharge} with 0 turns it off.
 */
public final class FiscalRule extends Block {
  public FiscalRule() {
    super(
        "fiscal_rule",
        "debt_reaction",
        "Personal taxes that lean against government debt",
        Variable.scalar(
            "debt_surcharge",
            "percent of personal income",
            "Personal tax on top of personal_tax_rate, in answer to debt"));
  }

  @Override
  protected void define(Context model) {
    model.let("debt_ratio", "100 * government_debt / gdp_nominal");
    Behavior reaction =
        model
            .behavior("primary_balance")
            .explains("100 * (government_balance + government_interest) / gdp_nominal")
            .term("debt", "debt_ratio[-1]")
            .term("unemployment", "unemployment_rate");
    model.let("b", reaction.coefficients("debt"));
    model
        .forecast(
            "debt_surcharge",
            "b * (debt_ratio[-1] - base(debt_ratio)) * gdp_nominal[-1] / personal_income[-1]")
        .history("0");
  }
}
