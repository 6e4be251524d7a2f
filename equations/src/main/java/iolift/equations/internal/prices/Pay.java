package iolift.equations.internal.prices;

import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * Hourly pay, after Wilson (2001), section 2. All growth is in percent a year:
 *
 * <pre>
 * pay growth = constant + a * growth of M2 / real GDP (mean of five past years)
 *              + b * last year's consumer inflation + c * productivity growth (mean of three years)
 *              + d * (unemployment - its natural rate) + e * supply shock
 * </pre>
 *
 * The supply shock is last year's rise in import prices over the GDP deflator. An industry's pay
 * against the whole: log relative pay = constant + trend * T + f * its output growth.
 */
public final class Pay extends Block {
  public Pay() {
    super(
        "pay",
        "money",
        "Hourly pay from money, productivity, slack and supply shocks",
        Variable.scalar(
            "money_per_output",
            "ratio",
            "M2 over real GDP, a geometric mean of the five past years"));
  }

  @Override
  protected void define(Context model) {
    model.identity("money_per_output", "exp(mean(log(money / gdp_real), 1, 5))");
    model
        .behavior("hourly_pay")
        .explains("100 * dlog(hourly_pay)")
        .term("money", "100 * dlog(money_per_output)")
        .term("past_inflation", "100 * dlog(consumption_price)[-1]")
        .term("productivity", "100 * mean(dlog(labor_productivity), 0, 2)")
        .term("slack", "unemployment_rate - natural_unemployment")
        .term("supply_shock", "100 * (dlog(import_deflator) - dlog(gdp_deflator))[-1]")
        .determines("hourly_pay", "hourly_pay[-1] * exp(fitted / 100)");
    model
        .behavior("relative_pay", "income_industry")
        .explains("log(relative_pay)")
        .term("output_growth", "dlog(industry_volume)")
        .determines("relative_pay", "exp(fitted)");
  }
}
