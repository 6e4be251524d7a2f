package iolift.equations.internal.prices;

import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * The gross operating surplus as a markup m on inputs and compensation (Wilson 2001, section 2):
 *
 * <pre>
 * log(1 + m) = constant + drift * T * m0 / (1 + m0) + a * output growth + b * growth of unit cost
 *              + c * log(import price / unit cost)
 *              + d * labor's share of costs * log(productivity / its mean of three past years)
 * </pre>
 *
 * m0 is the base year's markup, so the drift is m's own rate of change. A negative b makes prices
 * lag costs. c is for industries that sell at a world price. With d, prices are set on normal labor
 * costs, and do not rise when a slump lowers productivity. The surplus is shared among an
 * industry's sectors by their costs, at base-year markups.
 */
public final class Markups extends Block {
  public Markups() {
    super(
        "markups",
        "cost_plus",
        "The operating surplus as a markup on costs",
        Variable.vector(
            "markup",
            "income_industry",
            "percent of costs",
            "Surplus over inputs and compensation"),
        Variable.vector("industry_costs", "income_industry", "$m", "Inputs and compensation"));
  }

  @Override
  protected void define(Context model) {
    model.identity("industry_costs", "industry_inputs + compensation");
    model.let("per_hour", "log(industry_volume / sum_by(industry_hours, income_industry))");
    model.let("weight", "base(output / for_each(sum_by(output, income_industry), sector))");
    model.let("world_price", "sum_by(weight * log(landed_price), income_industry)");
    // The published surplus also holds the value of scrap, which is no markup on anything.
    model.let("from_markup", "base(sum_by(sector_surplus, income_industry) / gross_surplus)");
    model
        .behavior("markup", "income_industry")
        .explains("log(1 + markup / 100)")
        .term("drift", "structural_time * base(markup) / (100 + base(markup))")
        .term("output_growth", "dlog(industry_volume)")
        .term("cost_growth", "dlog(industry_costs) - dlog(industry_volume)")
        .term("hoarding", "compensation / industry_costs * (per_hour - mean(per_hour, 1, 3))")
        .term("world_price", "world_price - log(industry_costs / industry_volume)")
        .determines("markup", "100 * (exp(fitted) - 1)")
        .history("100 * from_markup * gross_surplus / industry_costs");
    model.let("costs", "sector_inputs + sector_compensation");
    model.forecast(
        "sector_surplus",
        "spread(markup / 100 * industry_costs, base(ratio(sector_surplus, costs)) * costs)");
  }
}
