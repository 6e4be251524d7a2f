package iolift.equations.internal.accounts;

import iolift.databank.Variable;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;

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
  protected Equation define(Context model) {
    Value gdp = model.reads("gdp_nominal");
    Value debt = model.reads("government_debt");
    Value balance = model.reads("government_balance");
    Value interest = model.reads("government_interest");
    Value unemployment = model.reads("unemployment_rate");
    Value income = model.reads("personal_income");
    Result surcharge = model.writes("debt_surcharge").history(i -> 0);
    DoubleSupplier lastRatio = () -> 100 * debt.lag(1) / gdp.lag(1);

    IntToDoubleFunction reaction =
        model
            .behavior("primary_balance")
            .explains(i -> 100 * (balance.now() + interest.now()) / gdp.now())
            .term("debt", i -> lastRatio.getAsDouble())
            .term("unemployment", i -> unemployment.now())
            .coefficient("debt");
    return () ->
        surcharge.set(
            i ->
                reaction.applyAsDouble(0)
                    * (lastRatio.getAsDouble() - 100 * debt.base() / gdp.base())
                    * gdp.lag(1)
                    / income.lag(1));
  }
}
