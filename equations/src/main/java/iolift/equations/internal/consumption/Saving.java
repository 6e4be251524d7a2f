package iolift.equations.internal.consumption;

import static iolift.equations.internal.core.Formulas.growth;

import iolift.databank.Variable;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * The saving rate, in percent of disposable income: s = constant + trend * T + a0 * income growth +
 * a1 * last year's + b * unemployment + c * the real interest rate + d * retained profits + e *
 * interest income + f * M2, the last three in percent of income. Growth is of real disposable
 * income per head, in percent. The role of unemployment follows Wilson (2001), section 2.
 *
 * <p>Spending that a fix adds to {@code consumption} comes out of saving, unless the saving rate is
 * fixed too; then it comes out of the other categories.
 */
public final class Saving extends Block {
  public Saving() {
    super(
        "saving",
        "smoothing",
        "The saving rate, and so total spending",
        Variable.scalar("consumption_budget", "$m", "Spending that the demand system shares out"));
  }

  @Override
  protected Equation define(Context model) {
    Value income = model.reads("disposable_income");
    Value realIncome = model.reads("real_disposable_income");
    Value population = model.reads("population");
    Value unemployment = model.reads("unemployment_rate");
    Value realRate = model.reads("real_interest_rate");
    Value profits = model.reads("corporate_profits");
    Value corporateTaxes = model.reads("corporate_taxes");
    Value dividends = model.reads("dividends");
    Value interest = model.reads("personal_interest");
    Value money = model.reads("money");
    Value otherOutlays = model.reads("other_outlays");
    Value fixedSpending = model.reads("consumption_shift");
    Result rate = model.writes("saving_rate");

    return Equation.inOrder(
        model
            .behavior("saving_rate")
            .explains(i -> rate.now())
            .term("income_growth", i -> 100 * (growth(realIncome, 0, 0) - growth(population, 0, 0)))
            .term(
                "income_growth_1", i -> 100 * (growth(realIncome, 1, 0) - growth(population, 1, 0)))
            .term("unemployment", i -> unemployment.now())
            .term("real_rate", i -> realRate.now())
            .term("liquid_assets", i -> 100 * money.now() / income.now())
            .term(
                "corporate_saving",
                i -> 100 * (profits.now() - corporateTaxes.now() - dividends.now()) / income.now())
            .term("interest_income", i -> 100 * interest.now() / income.now())
            .determines(rate, (i, z) -> z - 100 * fixedSpending.now() / income.now()),
        model
            .writes("consumption_budget")
            .identity(
                i ->
                    income.now() * (1 - rate.now() / 100)
                        - otherOutlays.now()
                        - fixedSpending.now()));
  }
}
