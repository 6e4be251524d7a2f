package iolift.equations.internal.accounts;

import static iolift.equations.internal.core.Formulas.mean;
import static iolift.equations.internal.core.Formulas.total;

import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.function.UnaryOperator;

/**
 * From business and government to persons. With every amount as a share of nominal GDP:
 *
 * <pre>
 * dividends           = constant + a * profits after tax (mean of three years)
 * government interest = constant + last year's debt * (b * bond rate (mean of five years)
 *                                                      + b' * bill rate (mean of two))
 * personal interest   = constant + c * (business interest + government interest)
 * </pre>
 *
 * Corporate taxes move with the statutory rate times profits, from their base-year level.
 */
public final class PropertyIncome extends Block {
  public PropertyIncome() {
    super("property_income", "payout", "Corporate taxes, dividends and interest");
  }

  @Override
  protected Equation define(Context model) {
    Value gdp = model.reads("gdp_nominal");
    Value industryProfits = model.reads("profits");
    Value valuation = model.reads("inventory_valuation");
    Value industryInterest = model.reads("net_interest");
    Value taxRate = model.reads("corporate_tax_rate");
    Value bondRate = model.reads("bond_rate");
    Value billRate = model.reads("tbill_rate");
    Value debt = model.reads("government_debt");
    Result profits = model.writes("corporate_profits");
    Result taxes = model.writes("corporate_taxes");
    Result business = model.writes("business_interest");
    Result government = model.writes("government_interest");

    return Equation.inOrder(
        () -> {
          profits.set(total(industryProfits) + total(valuation));
          taxes.set(
              taxes.base()
                  * taxRate.now()
                  / taxRate.base()
                  * Math.max(profits.now(), 0)
                  / profits.base());
          business.set(total(industryInterest));
        },
        shareOfGdp(
            model,
            "dividends",
            model.writes("dividends"),
            equation ->
                equation.term(
                    "profits",
                    i -> mean(0, 2, lag -> (profits.lag(lag) - taxes.lag(lag)) / gdp.lag(lag)))),
        shareOfGdp(
            model,
            "government_interest",
            government,
            equation ->
                equation
                    .term(
                        "debt_service",
                        i -> debt.lag(1) * mean(0, 4, bondRate::lag) / 100 / gdp.now())
                    .term(
                        "bill_service",
                        i -> debt.lag(1) * mean(0, 1, billRate::lag) / 100 / gdp.now())),
        shareOfGdp(
            model,
            "personal_interest",
            model.writes("personal_interest"),
            equation ->
                equation.term(
                    "interest_paid", i -> (business.now() + government.now()) / gdp.now())));
  }

  private static Equation shareOfGdp(
      Context model, String name, Result amount, UnaryOperator<Behavior> terms) {
    Value gdp = model.reads("gdp_nominal");
    return terms
        .apply(model.behavior(name))
        .explains(i -> amount.now() / gdp.now())
        .determines(amount, (i, z) -> z * gdp.now());
  }
}
