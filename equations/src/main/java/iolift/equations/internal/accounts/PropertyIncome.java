package iolift.equations.internal.accounts;

import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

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
  protected void define(Context model) {
    model.forecast("corporate_profits", "sum(profits) + sum(inventory_valuation)");
    model.let("effective", "base(corporate_taxes / corporate_tax_rate / corporate_profits)");
    model.forecast("corporate_taxes", "effective * corporate_tax_rate * max(corporate_profits, 0)");
    model.forecast("business_interest", "sum(net_interest)");
    shareOfGdp(model, "dividends")
        .term("profits", "mean((corporate_profits - corporate_taxes) / gdp_nominal, 0, 2)");
    shareOfGdp(model, "government_interest")
        .term("debt_service", "government_debt[-1] / 100 * mean(bond_rate, 0, 4) / gdp_nominal")
        .term("bill_service", "government_debt[-1] / 100 * mean(tbill_rate, 0, 1) / gdp_nominal");
    shareOfGdp(model, "personal_interest")
        .term("interest_paid", "(business_interest + government_interest) / gdp_nominal");
  }

  private static Behavior shareOfGdp(Context model, String amount) {
    Behavior equation = model.behavior(amount).explains(amount + " / gdp_nominal");
    equation.determines(amount, "fitted * gdp_nominal");
    return equation;
  }
}
