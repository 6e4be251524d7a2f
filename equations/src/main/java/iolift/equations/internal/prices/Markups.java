package iolift.equations.internal.prices;

import static iolift.equations.internal.core.Formulas.growth;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.databank.Variable;
import iolift.databank.internal.Aggregation;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.core.Formulas;
import java.util.function.ToDoubleBiFunction;

/**
 * The gross operating surplus as a markup m on inputs and compensation (Wilson 2001, section 2):
 *
 * <pre>
 * log(1 + m) = constant + drift * T * m0 / (1 + m0) + a * output growth + b * growth of unit cost
 *              + c * log(import price / unit cost)
 *              + d * labor's share of costs * log(productivity / its mean of three past years)
 * </pre>
 *
 * m0 is the base year's markup, so the drift is m's own rate of change. A negative b makes prices
 * lag costs. c is for industries that sell at a world price. With d, prices are set on normal labor
 * costs, and do not rise when a slump lowers productivity. The surplus is shared among an
 * industry's sectors by their costs, at base-year markups.
 */
public final class Markups extends Block {
  public Markups() {
    super(
        "markups",
        "cost_plus",
        "The operating surplus as a markup on costs",
        Variable.vector(
            "markup",
            "income_industry",
            "percent of costs",
            "Surplus over inputs and compensation"),
        Variable.vector("industry_costs", "income_industry", "$m", "Inputs and compensation"));
  }

  @Override
  protected Equation define(Context model) {
    Value inputs = model.reads("industry_inputs");
    Value compensation = model.reads("compensation");
    Value volume = model.reads("industry_volume");
    Value surplus = model.reads("gross_surplus");
    Value importPrice = model.reads("landed_price");
    Value output = model.reads("output");
    Value sectorInputs = model.reads("sector_inputs");
    Value sectorPay = model.reads("sector_compensation");
    Aggregation sectors = model.aggregation("sector", "income_industry");
    Value hours = model.reads("industry_hours");
    Aggregation industries = model.aggregation("industry", "income_industry");
    ToDoubleBiFunction<Integer, Integer> productivity =
        (lag, i) -> log(volume.lag(lag, i) / industries.sum(i, k -> hours.lag(lag, k)));
    Value time = model.reads("structural_time");
    Result costs = model.writes("industry_costs");
    Result sectorSurplus = model.writes("sector_surplus");
    // The published surplus also holds the value of scrap, which is no markup on anything.
    double[] fromMarkup =
        Arithmetic.vector(
            sectors.groups(), i -> sectors.sum(i, sectorSurplus::base) / surplus.base(i));
    Result markup =
        model.writes("markup").history(i -> 100 * fromMarkup[i] * surplus.now(i) / costs.now(i));

    return Equation.inOrder(
        costs.identity(i -> inputs.now(i) + compensation.now(i)),
        model
            .behavior("markup", "income_industry")
            .explains(i -> log(1 + markup.now(i) / 100))
            .term("drift", i -> time.now() * markup.base(i) / (100 + markup.base(i)))
            .term("output_growth", i -> growth(volume, 0, i))
            .term("cost_growth", i -> growth(costs, 0, i) - growth(volume, 0, i))
            .term(
                "hoarding",
                i ->
                    compensation.now(i)
                        / costs.now(i)
                        * (productivity.applyAsDouble(0, i)
                            - Formulas.mean(1, 3, lag -> productivity.applyAsDouble(lag, i))))
            .term(
                "world_price",
                i ->
                    sectors.sum(i, j -> output.base(j) * log(importPrice.now(j)))
                            / sectors.sum(i, output::base)
                        - log(costs.now(i) / volume.now(i)))
            .determines(markup, (i, z) -> 100 * (exp(z) - 1)),
        () ->
            sectorSurplus.set(
                sectors.spread(
                    i -> markup.now(i) / 100 * costs.now(i),
                    j ->
                        sectorSurplus.base(j)
                            * Arithmetic.ratio(
                                sectorInputs.now(j) + sectorPay.now(j),
                                sectorInputs.base(j) + sectorPay.base(j)))));
  }
}
