package iolift.equations.internal.consumption;

import iolift.databank.Variable;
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
  protected void define(Context model) {
    model.let("income", "disposable_income");
    model.let("income_growth", "100 * (dlog(real_disposable_income) - dlog(population))");
    model
        .behavior("saving_rate")
        .explains("saving_rate")
        .term("income_growth", "income_growth")
        .term("income_growth_1", "income_growth[-1]")
        .term("unemployment", "unemployment_rate")
        .term("real_rate", "real_interest_rate")
        .term("liquid_assets", "100 * money / income")
        .term(
            "corporate_saving", "100 * (corporate_profits - corporate_taxes - dividends) / income")
        .term("interest_income", "100 * personal_interest / income")
        .determines("saving_rate", "fitted - 100 * consumption_shift / income");
    model.identity(
        "consumption_budget",
        "income * (1 - saving_rate / 100) - other_outlays - consumption_shift");
  }
}
