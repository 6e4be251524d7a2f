package iolift.equations.internal.labor;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.databank.Variable;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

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
  protected final Equation define(Context model) {
    Value output = model.reads("industry_output");
    Value hours = model.reads("industry_hours");
    Value equipment = model.reads("equipment_capital");
    Value structures = model.reads("structures_capital");
    IntToDoubleFunction actual = i -> output.now(i) / hours.now(i);
    Result peak = model.writes("peak_output");
    Result neoclassical = model.writes("neoclassical_productivity").history(actual);
    Result trend = model.writes("trend_productivity").history(actual);
    Result productivity = model.writes("industry_productivity").history(actual);
    Result elasticity = model.writes("equipment_elasticity");
    double kept = 1 - model.parameter("capacity_spill", 0, 1);

    Behavior withCapital = cycleAndTime(model, "neoclassical", neoclassical, output, peak);
    Map<String, IntToDoubleFunction> stocks = new LinkedHashMap<>();
    stocks.put("equipment", equipment::now);
    stocks.put("structures", structures::now);
    stocks.put("equipment_1", i -> equipment.lag(1, i));
    stocks.put("structures_1", i -> structures.lag(1, i));
    // Hours are output over this equation's own productivity, whichever set feeds back.
    stocks.forEach(
        (term, stock) ->
            withCapital.term(
                term, i -> log(stock.applyAsDouble(i) * neoclassical.now(i) / output.now(i))));
    IntToDoubleFunction alpha = sum(withCapital, "equipment", "equipment_1");
    IntToDoubleFunction eta = sum(withCapital, "structures", "structures_1");
    boolean capitalFeedsBack = this instanceof Neoclassical;

    return Equation.inOrder(
        peak.identity(i -> Math.max(output.now(i), output.has(1) ? kept * peak.lag(1, i) : 0)),
        withCapital.determines(
            neoclassical,
            (i, z) -> {
              double capitalShare = alpha.applyAsDouble(i) + eta.applyAsDouble(i);
              return exp((z - capitalShare * log(neoclassical.now(i))) / (1 - capitalShare));
            }),
        cycleAndTime(model, "trend", trend, output, peak).determines(trend, (i, z) -> exp(z)),
        () -> productivity.set((capitalFeedsBack ? neoclassical : trend).cells()),
        elasticity.identity(
            i -> capitalFeedsBack && model.hasCoefficients() ? alpha.applyAsDouble(i) : 0));
  }

  private static Behavior cycleAndTime(
      Context model, String name, Value productivity, Value output, Value peak) {
    double slowdown = model.parameter("second_trend_from", 1900, 2100);
    Value structuralTime = model.reads("structural_time");
    Behavior equation = cycle(model.behavior(name, "industry"), output, peak);
    // The same in history. In the forecast a falling trend levels off, and a rising one goes on.
    DoubleUnaryOperator clock = slope -> slope < 0 ? structuralTime.now() : model.elapsed();

    return equation
        .explains(i -> log(productivity.now(i)))
        .term("time", i -> clock.applyAsDouble(slope(equation, i)))
        .term(
            "second_time",
            i ->
                Math.max(
                    0,
                    clock.applyAsDouble(slope(equation, i))
                        + model.year()
                        - model.elapsed()
                        - slowdown
                        + 1));
  }

  /** Adds qup and qdown. */
  static Behavior cycle(Behavior equation, Value output, Value peak) {
    return equation
        .term("qup", i -> Math.max(0, log(output.now(i) / peak.lag(1, i))))
        .term("qdown", i -> Math.max(0, log(peak.lag(1, i) / output.now(i))));
  }

  private static double slope(Behavior equation, int industry) {
    return sum(equation, "time", "second_time").applyAsDouble(industry);
  }

  private static IntToDoubleFunction sum(Behavior equation, String current, String lagged) {
    IntToDoubleFunction first = equation.coefficient(current);
    IntToDoubleFunction second = equation.coefficient(lagged);
    return i -> first.applyAsDouble(i) + second.applyAsDouble(i);
  }
}
