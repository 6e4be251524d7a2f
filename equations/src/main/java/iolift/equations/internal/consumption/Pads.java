package iolift.equations.internal.consumption;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.databank.internal.Aggregation;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Context;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * The {@link DemandSystem}'s formula, and its estimation by Gauss-Newton on relative errors.
 *
 * <p>A group's mu is found in two steps. The equation {@code consumption_groups} gives each
 * category its own; {@code consumption} imposes their mean, weighted by budget shares.
 */
final class Pads {
  static final List<String> TERMS =
      List.of("level", "income", "income_change", "drift", "own_price", "group_price");

  private final Context model;
  private final Value demand;
  private final Value price;
  private final Result meanPrice;
  private final Result groupPrice;
  private final Aggregation groups;
  private final double[] shares;
  private final Map<String, IntToDoubleFunction> incomeTerms = new LinkedHashMap<>();
  private final IntToDoubleFunction income;
  private final Supplier<double[]> pastRelativePrices;
  private final Form system;

  Pads(Context model, Value consumption, Value demand, Value spending) {
    this.model = model;
    this.demand = demand;
    price = model.reads("category_price");
    meanPrice = model.writes("mean_consumer_price");
    groupPrice = model.writes("group_price");
    groups = model.aggregation("category", "consumption_group");
    double total = Arithmetic.sum(price.size(), i -> Math.max(consumption.base(i), 0));
    shares = Arithmetic.vector(price.size(), i -> Math.max(consumption.base(i), 0) / total);
    pastRelativePrices = model.oncePerYear(() -> Arithmetic.vector(shares.length, this::relative));
    Value time = model.reads("structural_time");
    income = i -> spending.now() / spending.base();
    incomeTerms.put("level", i -> 1);
    incomeTerms.put("income", income);
    incomeTerms.put("income_change", i -> (spending.now() - spending.lag(1)) / spending.base());
    incomeTerms.put("drift", i -> time.now());

    Form free = new Form("consumption_groups", i -> 0);
    free.equation.term("group_price", i -> -withinGroup(i));
    free.ownMu = free.equation.coefficient("group_price");
    system =
        new Form(
            "consumption",
            i ->
                groups.sum(groups.parent(i), k -> shares[k] * free.ownMu.applyAsDouble(k))
                    / groups.sum(groups.parent(i), k -> shares[k]));
  }

  Equation meanPrices() {
    return Equation.inOrder(
        meanPrice.identity(
            unused -> exp(Arithmetic.sum(shares.length, i -> shares[i] * log(price.now(i))))),
        groupPrice.identity(
            g ->
                exp(
                    groups.sum(g, i -> shares[i] * log(price.now(i)))
                        / groups.sum(g, i -> shares[i]))));
  }

  /** a + b y + c dy + d T. A category with no equation moves with y alone. */
  double incomePart(int i) {
    double sum = 0;
    for (IntToDoubleFunction part : system.incomeParts) {
      sum += part.applyAsDouble(i);
    }
    return sum == 0 ? income.applyAsDouble(i) : sum;
  }

  /** The logarithm of the two price factors. */
  double pricePart(int i) {
    return system.pricePart(i);
  }

  boolean isInSample(int i) {
    return system.equation.isInSample(i);
  }

  double rho(int i) {
    return system.equation.rho(i);
  }

  private double relative(int i) {
    return log(price.now(i) / meanPrice.now());
  }

  private double withinGroup(int i) {
    return log(price.now(i) / groupPrice.now(groups.parent(i)));
  }

  /** The system with mu either imposed or each category's own. */
  private final class Form {
    final Behavior equation;
    final List<IntToDoubleFunction> incomeParts = new ArrayList<>();
    final IntToDoubleFunction lambda;
    final IntToDoubleFunction imposedMu;
    IntToDoubleFunction ownMu = i -> 0;

    Form(String name, IntToDoubleFunction imposedMu) {
      this.imposedMu = imposedMu;
      equation =
          model
              .behavior(name, "category")
              .linearized(i -> log(demand.now(i) / demand.base(i)))
              .where(i -> demand.now(i) > 0)
              .term("own_price", i -> -relative(i));
      lambda = equation.coefficient("own_price");
      incomeTerms.forEach(
          (term, formula) -> {
            IntToDoubleFunction coefficient =
                equation
                    .term(term, i -> formula.applyAsDouble(i) / atBasePrices(i))
                    .coefficient(term);
            incomeParts.add(i -> coefficient.applyAsDouble(i) * formula.applyAsDouble(i));
          });
      equation.explains(
          i -> 1 - lambda.applyAsDouble(i) * relative(i) - ownMu.applyAsDouble(i) * withinGroup(i));
    }

    double pricePart(int i) {
      return -lambda.applyAsDouble(i) * relative(i)
          - (imposedMu.applyAsDouble(i) + ownMu.applyAsDouble(i)) * withinGroup(i);
    }

    /** Actual demand with the price factors, K included, taken out. For history only. */
    private double atBasePrices(int i) {
      double[] relative = pastRelativePrices.get();
      double common =
          Arithmetic.sum(shares.length, k -> shares[k] * lambda.applyAsDouble(k) * relative[k]);
      return demand.now(i) / demand.base(i) * exp(-pricePart(i) - common);
    }
  }
}
