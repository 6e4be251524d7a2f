package iolift.equations.internal.prices;

import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * What production costs, in current prices: inputs at supply prices, pay times hours, and indirect
 * taxes and subsidies as rates on sales. Each is found by sector and summed to the industries.
 */
public final class Costs extends Block {
  public Costs() {
    super(
        "costs",
        "sum",
        "Inputs, compensation, indirect taxes and subsidies",
        Variable.vector("sector_inputs", "sector", "$m", "Intermediate inputs in current prices"),
        Variable.vector(
            "industry_volume",
            "income_industry",
            "$m, chained",
            "Real output of an income industry"));
  }

  @Override
  protected void define(Context model) {
    model.identity("industry_volume", "sum_by(industry_output, income_industry)");
    model.identity("sector_inputs", "times(supply_price, coefficients) * output");
    model.let("pay", "hourly_pay * for_each(relative_pay, sector)");
    model.forecast(
        "sector_compensation", "base(ratio(sector_compensation, hours) / pay) * hours * pay");
    model.let("revenue", "price * output");
    model.forecast("industry_sales", "sum_by(revenue, income_industry)");
    model.forecast("industry_inputs", "sum_by(sector_inputs, income_industry)");
    model.forecast("compensation", "sum_by(sector_compensation, income_industry)");
    model.forecast("indirect_taxes", "sum_by(indirect_tax_rate / 100 * revenue, income_industry)");
    model.forecast("subsidies", "sum_by(subsidy_rate / 100 * revenue, income_industry)");
  }
}
