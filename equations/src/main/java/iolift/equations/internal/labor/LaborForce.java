package iolift.equations.internal.labor;

import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.fixes.internal.expression.Formula;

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
  protected void define(Context model) {
    // A model that projects this lists it as exogenous; the others only have its history.
    model.data("potential_participation");
    model
        .behavior("participation")
        .explains("100 * usual_labor_force / adult_population")
        .term("unemployment", "unemployment_signal")
        .term("potential", "potential_participation")
        .determines("usual_labor_force", "adult_population * fitted / 100")
        .history("labor_force");
    model
        .behavior("employment")
        .explains("log(employment / total_jobs)")
        .term("unemployment", "unemployment_signal / 100")
        .term("job_growth", "dlog(total_jobs)")
        .determines("employment", "total_jobs * exp(fitted)");

    model.let("tight", Formula.of(model.specification().parameter("tight_unemployment", 0.1, 20)));
    model.let(
        "reserve_share",
        Formula.of(model.specification().parameter("labor_reserve", 0, 100) / 100));
    model.let("rate", "100 * (1 - employment / usual_labor_force)");
    model.let("eased", "tight * exp(rate / tight - 1)");
    model.let(
        "drawn_in", "if(rate >= tight, 0, employment / (1 - eased / 100) - usual_labor_force)");
    model.forecast("labor_force", "usual_labor_force + drawn_in");
    model
        .forecast("labor_reserve", "reserve_share * usual_labor_force - drawn_in")
        .history("reserve_share * labor_force")
        .neverNegative();
    model.forecast("unemployment_rate", "100 * (1 - employment / labor_force)").neverNegative();
    // Labor supply offsets unemployment about one for one, so full steps would swing for ever.
    model
        .forecast("unemployment_signal", "(unemployment_signal + unemployment_rate) / 2")
        .history("unemployment_rate");
  }
}
