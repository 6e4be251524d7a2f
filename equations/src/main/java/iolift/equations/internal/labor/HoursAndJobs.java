package iolift.equations.internal.labor;

import static iolift.databank.internal.Arithmetic.ratio;
import static iolift.equations.internal.core.Formulas.growth;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.databank.Variable;
import iolift.databank.internal.Aggregation;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.core.Formulas;
import java.util.stream.IntStream;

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
  protected Equation define(Context model) {
    Value output = model.reads("output");
    Value price = model.reads("price");
    Value industryOutput = model.reads("industry_output");
    Value industryPrice = model.reads("industry_price");
    Value industryProductivity = model.reads("industry_productivity");
    Value unemployment = model.reads("unemployment_rate");
    Aggregation sectors = model.aggregation("sector", "industry");
    Result efficiency =
        model
            .writes("sector_efficiency")
            .history(
                j ->
                    sectors.parent(j) < 0
                        ? 1
                        : industryPrice.now(sectors.parent(j)) / price.now(j));
    Result industryHours = model.writes("industry_hours");
    Result hours = model.writes("hours").neverNegative();
    Result productivity =
        model.writes("productivity").history(j -> ratio(output.now(j), hours.now(j)));
    Result averageHours = model.writes("average_hours");
    Result jobs = model.writes("jobs").neverNegative();
    Result totalHours = model.writes("total_hours");
    Result totalJobs = model.writes("total_jobs");
    int[] siblings =
        IntStream.range(0, output.size())
            .map(j -> sectors.parent(j) < 0 ? 0 : sectors.members(sectors.parent(j)).length - 1)
            .toArray();

    return Equation.inOrder(
        model
            .behavior("sector_efficiency", "sector")
            .explains(j -> log(efficiency.now(j)))
            .where(j -> siblings[j] > 0)
            .determines(efficiency, (j, z) -> exp(z)),
        model
            .behavior("average_hours", "industry")
            .explains(i -> log(averageHours.now(i)))
            .term("output_growth", i -> growth(industryOutput, 0, i))
            .term("unemployment", i -> unemployment.now() / 100)
            .determines(averageHours, (i, z) -> exp(z)),
        () -> {
          industryHours.set(i -> industryOutput.now(i) / industryProductivity.now(i));
          double[] shared =
              sectors.spread(
                  industryHours::now,
                  j -> hours.base(j) * ratio(output.now(j), output.base(j)) / efficiency.now(j));
          // Productivity comes first, so that a fix on it changes the sector's hours.
          productivity.set(j -> ratio(output.now(j), shared[j]));
          hours.set(j -> ratio(output.now(j), productivity.now(j)));
          jobs.set(
              j ->
                  sectors.parent(j) < 0
                      ? 0
                      : 1000 * hours.now(j) / averageHours.now(sectors.parent(j)));
          totalHours.set(Formulas.total(hours));
          totalJobs.set(Formulas.total(jobs));
        });
  }
}
