package iolift.equations.internal.labor;

import static iolift.equations.internal.core.Formulas.growth;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * Unemployment u = 100 * (1 - employment / labor force), where
 *
 * <pre>
 * 100 * labor force / adults = constant + trend * T + a * u
 * log(employment / jobs)     = constant + trend * T + b * u + c * job growth
 * </pre>
 *
 * The second turns jobs into people: in a tight market more of them hold two.
 */
public final class LaborForce extends Block {
  public LaborForce() {
    super("labor_force", "participation", "Participation, employment and unemployment");
  }

  @Override
  protected Equation define(Context model) {
    Value adults = model.reads("adult_population");
    Value jobs = model.reads("total_jobs");
    Result laborForce = model.writes("labor_force");
    Result employment = model.writes("employment");
    Result unemployment = model.writes("unemployment_rate").neverNegative();

    return Equation.inOrder(
        model
            .behavior("participation")
            .explains(i -> 100 * laborForce.now() / adults.now())
            .term("unemployment", i -> unemployment.now())
            .determines(laborForce, (i, z) -> adults.now() * z / 100),
        model
            .behavior("employment")
            .explains(i -> log(employment.now() / jobs.now()))
            .term("unemployment", i -> unemployment.now() / 100)
            .term("job_growth", i -> growth(jobs, 0, 0))
            .determines(employment, (i, z) -> jobs.now() * exp(z)),
        () -> unemployment.set(100 * (1 - employment.now() / laborForce.now())));
  }
}
