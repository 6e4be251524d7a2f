package iolift.equations.internal.accounts;

import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.List;

/**
 * From value added to disposable income, as in NIPA table 2.1. Tax rates and real benefits per head
 * are levers. Unemployment benefits B: log(B / (the unemployed * hourly pay)) = constant + trend *
 * T. Other outlays are mostly interest on consumer credit: their percent of disposable income moves
 * with the bond rate of five years, or is constant if the specification has no equation for it.
 */
public final class PersonalIncome extends Block {
  /** Personal income is the sum of these, less social contributions. */
  static final List<String> RECEIPTS =
      List.of(
          "total_compensation",
          "proprietors_income",
          "rental_income",
          "personal_interest",
          "dividends",
          "transfers",
          "other_personal_income");

  public PersonalIncome() {
    super(
        "personal_income",
        "accounts",
        "Personal income, taxes and transfers",
        Variable.scalar(
            "real_disposable_income",
            "$m, chained",
            "Disposable income over the consumption deflator"));
  }

  @Override
  protected void define(Context model) {
    model.let("lost_pay", "unemployment_rate * labor_force * hourly_pay");
    model
        .behavior("unemployment_benefits")
        .explains("log(unemployment_benefits / lost_pay)")
        .determines("unemployment_benefits", "lost_pay * exp(fitted)");
    model.forecast("total_compensation", "sum(compensation)");
    model.forecast(
        "transfers",
        "transfers_per_head * population / 1000 * consumption_price + unemployment_benefits");
    model.forecast(
        "other_personal_income", "base(other_personal_income / gdp_nominal) * gdp_nominal");
    model.forecast("social_contributions", "social_insurance_rate / 100 * total_compensation");
    model.forecast("personal_income", Balances.total(RECEIPTS) + " - social_contributions");
    model.forecast(
        "personal_taxes", "(personal_tax_rate + debt_surcharge) / 100 * personal_income");
    model.forecast("disposable_income", "personal_income - personal_taxes");
    if (model.specification().mainSections().containsKey("other_outlays")) {
      model
          .behavior("other_outlays")
          .explains("100 * other_outlays / disposable_income")
          .term("bond_rate", "mean(bond_rate, 0, 4)")
          .determines("other_outlays", "fitted / 100 * disposable_income");
    } else {
      model.forecast(
          "other_outlays", "base(other_outlays / disposable_income) * disposable_income");
    }
    model.identity("real_disposable_income", "disposable_income / consumption_price");
  }
}
