package iolift.equations.internal.labor;

import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * Hours and jobs (Wilson 2001, equation 3). An industry's hours are its output over its
 * productivity. They are shared among its sectors by base-year hours per unit of output, divided by
 * a relative efficiency with log efficiency = constant + trend * T. No hours are published by
 * sector, so efficiency is measured by its dual, the industry's price over the sector's.
 *
 * <p>Hours per job: log h = constant + trend * T + a * output growth + b * unemployment.
 */
public final class HoursAndJobs extends Block {
  public HoursAndJobs() {
    super(
        "jobs",
        "hours",
        "Hours and jobs, carried from industries to sectors",
        Variable.vector(
            "sector_efficiency",
            "sector",
            "ratio",
            "A sector's productivity against its industry's"),
        Variable.vector(
            "productivity",
            "sector",
            "$ an hour, base-year prices",
            "Output per hour; 0 where no hours are worked"));
  }

  @Override
  protected void define(Context model) {
    model.let("industry_size", "for_each(sum_by(sector > 0, industry), sector)");
    model
        .behavior("sector_efficiency", "sector")
        .explains("log(sector_efficiency)")
        .where("industry_size > 1")
        .determines("sector_efficiency", "exp(fitted)")
        .history("if(industry_size > 0, for_each(industry_price, sector) / price, 1)");
    model
        .behavior("average_hours", "industry")
        .explains("log(average_hours)")
        .term("output_growth", "dlog(industry_output)")
        .term("unemployment", "unemployment_rate / 100")
        .determines("average_hours", "exp(fitted)");
    model.forecast("industry_hours", "industry_output / industry_productivity");
    model.let("need", "ratio(base(hours), base(output)) / sector_efficiency * output");
    // Productivity comes first, so that a fix on it changes the sector's hours.
    model
        .forecast("productivity", "ratio(output, spread(industry_hours, need))")
        .history("ratio(output, hours)");
    model.forecast("hours", "ratio(output, productivity)").neverNegative();
    model
        .forecast(
            "jobs", "if(industry_size > 0, 1000 * hours / for_each(average_hours, sector), 0)")
        .neverNegative();
    model.forecast("total_hours", "sum(hours)");
    model.forecast("total_jobs", "sum(jobs)");
  }
}
