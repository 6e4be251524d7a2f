package iolift.equations.internal.labor;

import iolift.databank.Variable;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.fixes.internal.expression.Formula;
import iolift.fixes.internal.expression.Operator;

/**
 * Output per hour by industry, by both of Wilson's (2001) sets of equations. Small letters are
 * logarithms: q output, l hours, j quality-adjusted equipment, s structures.
 *
 * <pre>
 * neoclassical (10):  q - l = c0 + c1 t + alpha (j - l) + eta (s - l) + b0 qup + b1 qdown
 * trend (5):          q - l = c0 + c1 t + c2 t2 + b0 qup + b1 qdown
 * </pre>
 *
 * qup and qdown are the distances of output above and below last year's peak. The first equation is
 * estimated with hours on the right, and solved in the rearranged form (14). Both are always
 * computed; the module says which one feeds back.
 *
 * <p>A falling trend mostly reflects unmeasured gains in the quality of services, and knowledge is
 * not lost for ever. So it levels off in the forecast, as the structural trends do.
 */
public abstract class Productivity extends Block {
  private static final String UNIT = "$ an hour, chained";

  /** The module in which capital raises productivity. */
  public static final class Neoclassical extends Productivity {
    public Neoclassical() {
      super("neoclassical", "Productivity from quality-adjusted capital per hour");
    }
  }

  /** The module in which it does not. */
  public static final class Trend extends Productivity {
    public Trend() {
      super("trend", "Productivity from time trends and the cycle alone");
    }
  }

  private Productivity(String name, String description) {
    super(
        "productivity",
        name,
        description,
        Variable.vector(
            "peak_output",
            "industry",
            "$m, chained",
            "The highest output so far, less the spill of capacity"),
        Variable.vector(
            "neoclassical_productivity",
            "industry",
            UNIT,
            "Output per hour by the neoclassical equations"),
        Variable.vector(
            "trend_productivity", "industry", UNIT, "Output per hour by the trend equations"),
        Variable.vector("industry_productivity", "industry", UNIT, "Output per hour"),
        Variable.vector(
            "equipment_elasticity",
            "industry",
            "elasticity",
            "Alpha of the equation that feeds back; 0 where it has none"));
  }

  @Override
  protected final void define(Context model) {
    model.parameter("capacity_spill", 0, 1);
    model.parameter("second_trend_from", 1900, 2100);
    model.let("last_peak", "if(has(industry_output[-1]), peak_output[-1], 0)");
    model.identity("peak_output", "max(industry_output, (1 - capacity_spill) * last_peak)");
    model.let("actual", "industry_output / industry_hours");

    // Hours are output over this equation's own productivity, whichever set feeds back.
    model.let("per_hour", "neoclassical_productivity / industry_output");
    Behavior withCapital =
        cycleAndTime(model, "neoclassical")
            .term("equipment", "log(equipment_capital * per_hour)")
            .term("structures", "log(structures_capital * per_hour)")
            .term("equipment_1", "log(equipment_capital[-1] * per_hour)")
            .term("structures_1", "log(structures_capital[-1] * per_hour)");
    model.let("alpha", sum(withCapital, "equipment", "equipment_1"));
    model.let("eta", sum(withCapital, "structures", "structures_1"));
    withCapital
        .determines(
            "neoclassical_productivity",
            "exp((fitted - (alpha + eta) * log(neoclassical_productivity)) / (1 - (alpha + eta)))")
        .history("actual");
    cycleAndTime(model, "trend").determines("trend_productivity", "exp(fitted)").history("actual");

    model.forecast("industry_productivity", name() + "_productivity").history("actual");
    model.identity(
        "equipment_elasticity",
        this instanceof Neoclassical && model.hasCoefficients() ? "alpha" : "0");
  }

  private static Behavior cycleAndTime(Context model, String name) {
    Behavior equation =
        cycle(model, model.behavior(name, "industry")).explains("log(" + name + "_productivity)");
    // The same in history. In the forecast a falling trend levels off, and a rising one goes on.
    model.let("slope", sum(equation, "time", "second_time"));
    model.let("clock", "if(slope < 0, structural_time, elapsed)");
    return equation
        .term("time", "clock")
        .term("second_time", "max(0, clock + year - elapsed - second_trend_from + 1)");
  }

  /** Adds qup and qdown. */
  static Behavior cycle(Context model, Behavior equation) {
    model.let("above_peak", "log(industry_output / peak_output[-1])");
    return equation.term("qup", "max(0, above_peak)").term("qdown", "max(0, -above_peak)");
  }

  private static Formula sum(Behavior equation, String first, String second) {
    return equation.coefficients(first).with(Operator.PLUS, equation.coefficients(second));
  }
}
