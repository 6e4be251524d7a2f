package iolift.equations.internal.consumption;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.databank.Variable;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Problems;
import iolift.engine.Equation;
import iolift.engine.Relation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.engine.internal.Terms;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.spec.Specification;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Almon's "perhaps adequate demand system" (PADS). Demand per head for category i, in group G:
 *
 * <pre>
 * x(i) = (a + b y + c dy + d T) * (p(i)/P)^-lambda(i) * (p(i)/P(G))^-mu(G) * K
 * </pre>
 *
 * x and y, real spending per head, are 1 in the base year, so b is an income elasticity there. P
 * and P(G) are geometric means of prices with base-year budget shares s. K, the product over k of
 * (p(k)/P)^(s(k) lambda(k)), makes price effects symmetric. In the forecast it is replaced by the
 * one factor that makes the categories add up to the budget.
 */
public final class DemandSystem extends Block {
  /** A falling trend may not take a category below this share of its base-year demand per head. */
  private static final double FLOOR = 0.05;

  public DemandSystem() {
    super(
        "consumption",
        "pads",
        "A demand system over the categories, in income per head and relative prices",
        Variable.scalar("spending_per_head", "$, chained", "Real spending per head"),
        Variable.vector(
            "consumption_demand",
            "category",
            "$ per head, chained",
            "Demand per head, before it is scaled to the budget"),
        Variable.vector(
            "group_price", "consumption_group", "index", "Geometric mean of a group's prices"),
        Variable.scalar("mean_consumer_price", "index", "Geometric mean of all consumer prices"),
        Variable.scalar("consumption_shift", "$m", "Spending added by fixes on consumption"));
  }

  @Override
  protected Equation define(Context model) {
    Value budget = model.reads("consumption_budget");
    Value population = model.reads("population");
    Value deflator = model.reads("consumption_price");
    Value price = model.reads("category_price");
    Result consumption = model.writes("consumption");
    Result spending = model.writes("spending_per_head");
    Result demand =
        model
            .writes("consumption_demand")
            .history(i -> 1000 * consumption.now(i) / population.now());
    Result shift = model.writes("consumption_shift").history(i -> 0);
    Pads pads = new Pads(model, consumption, demand, spending);

    return Equation.inOrder(
        spending.identity(i -> 1000 * budget.now() / deflator.now() / population.now()),
        pads.meanPrices(),
        demand.follows(new Demand(pads, demand)),
        () -> {
          double[] prices = price.cells();
          double scale = budget.now() / Arithmetic.dot(prices, demand.cells());
          consumption.set(i -> scale * demand.now(i));
          shift.set(
              Arithmetic.sum(
                  prices.length, i -> prices[i] * (consumption.now(i) - scale * demand.now(i))));
        });
  }

  /** The forecasting form, in the logarithm of demand against the base year's. */
  private record Demand(Pads pads, Value demand) implements Relation, Terms {
    @Override
    public double left(int i) {
      return log(demand.now(i) / demand.base(i));
    }

    @Override
    public double right(int i) {
      return incomeFactor(i) + pads.pricePart(i);
    }

    private double incomeFactor(int i) {
      return log(Math.max(FLOOR, pads.incomePart(i)));
    }

    @Override
    public double solve(int i, double left) {
      return demand.base(i) * exp(left);
    }

    @Override
    public double[] rights() {
      return Arithmetic.vector(demand.size(), this::right);
    }

    @Override
    public double rho(int i) {
      return pads.rho(i);
    }

    @Override
    public boolean isInSample(int i) {
      return pads.isInSample(i);
    }

    @Override
    public Map<String, Double> terms(int i) {
      return new TreeMap<>(Map.of("income", incomeFactor(i), "relative prices", pads.pricePart(i)));
    }
  }

  /** The forecasting form knows only the system's own terms, so others would be lost. */
  @Override
  protected void check(Specification file, Map<String, List<String>> members, Problems problems) {
    super.check(file, members, problems);
    members
        .keySet()
        .forEach(
            equation ->
                file.mentions(equation)
                    .forEach(
                        (name, word) -> {
                          if (!Pads.TERMS.contains(name)) {
                            problems.add(
                                word.place(0),
                                "the demand system takes only the regressors "
                                    + String.join(", ", Pads.TERMS));
                          }
                        }));
  }
}
