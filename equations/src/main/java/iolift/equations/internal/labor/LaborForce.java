package iolift.equations.internal.labor;

import static iolift.equations.internal.core.Formulas.growth;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.databank.Variable;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * Unemployment u = 100 * (1 - employment / labor force), where
 *
 * <pre>
 * 100 * labor force / adults = constant + trend * T + a * u + d * potential participation
 * log(employment / jobs)     = constant + trend * T + b * u + c * job growth
 * </pre>
 *
 * The second turns jobs into people: in a tight market more of them hold two.
 *
 * <p>Below a tight rate u*, employers draw on people outside the labor force, so that the rate u
 * that these give becomes u* exp(u / u* - 1). A run that uses up that reserve is not feasible.
 */
public final class LaborForce extends Block {
  public LaborForce() {
    super(
        "labor_force",
        "participation",
        "Participation, employment and unemployment",
        Variable.scalar(
            "usual_labor_force", "thousands", "The labor force by the participation equation"),
        Variable.scalar(
            "unemployment_signal",
            "percent",
            "The unemployment rate that labor supply answers to; the same once a year is solved"),
        Variable.scalar(
            "labor_reserve",
            "thousands",
            "People outside the labor force whom a tight market could still draw in"));
  }

  @Override
  protected Equation define(Context model) {
    Value adults = model.reads("adult_population");
    // A model that projects this lists it as exogenous; the others only have its history.
    Value potential = model.data("potential_participation");
    Value jobs = model.reads("total_jobs");
    Result laborForce = model.writes("labor_force");
    Result usual = model.writes("usual_labor_force").history(laborForce::now);
    double tight = model.parameter("tight_unemployment", 0.1, 20);
    double reserveShare = model.parameter("labor_reserve", 0, 100) / 100;
    Result reserve =
        model.writes("labor_reserve").history(i -> reserveShare * laborForce.now()).neverNegative();
    Result employment = model.writes("employment");
    Result unemployment = model.writes("unemployment_rate").neverNegative();

    Result signal = model.writes("unemployment_signal").history(unemployment::now);

    return Equation.inOrder(
        model
            .behavior("participation")
            .explains(i -> 100 * usual.now() / adults.now())
            .term("unemployment", i -> signal.now())
            .term("potential", i -> potential.now())
            .determines(usual, (i, z) -> adults.now() * z / 100),
        model
            .behavior("employment")
            .explains(i -> log(employment.now() / jobs.now()))
            .term("unemployment", i -> signal.now() / 100)
            .term("job_growth", i -> growth(jobs, 0, 0))
            .determines(employment, (i, z) -> jobs.now() * exp(z)),
        () -> {
          double rate = 100 * (1 - employment.now() / usual.now());
          double drawnIn =
              rate >= tight
                  ? 0
                  : employment.now() / (1 - tight * exp(rate / tight - 1) / 100) - usual.now();
          laborForce.set(usual.now() + drawnIn);
          reserve.set(reserveShare * usual.now() - drawnIn);
          unemployment.set(100 * (1 - employment.now() / laborForce.now()));
          // Labor supply offsets unemployment about one for one, so full steps would swing for
          // ever.
          signal.set((signal.now() + unemployment.now()) / 2);
        });
  }
}
