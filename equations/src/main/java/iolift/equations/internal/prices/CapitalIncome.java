package iolift.equations.internal.prices;

import static iolift.equations.internal.core.Formulas.growth;
import static iolift.equations.internal.core.Formulas.mean;

import iolift.databank.internal.Aggregation;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The parts of each industry's operating surplus, each as a ratio to its normal value added, which
 * is compensation plus the markup:
 *
 * <pre>
 * proprietors' income, rent, other = constant + a * the markup's share
 * net interest                     = constant + b * the interest rate on debt
 * capital consumption              = constant + c * the share of depreciation at current prices
 * inventory valuation              = constant + d * the industry's inflation
 * </pre>
 *
 * Profits are what is left of the markup and of any windfall from a price fix. So a fix on another
 * part comes out of profits, while a fix on profits moves prices.
 */
public final class CapitalIncome extends Block {
  /** The parts of the surplus other than profits. */
  public static final List<String> PARTS =
      List.of(
          "proprietors_income",
          "rental_income",
          "other_surplus",
          "net_interest",
          "capital_consumption",
          "inventory_valuation");

  public CapitalIncome() {
    super("capital_income", "shares", "Profits and the other parts of the operating surplus");
  }

  @Override
  protected Equation define(Context model) {
    Value costs = model.reads("industry_costs");
    Value markup = model.reads("markup");
    Value bondRate = model.reads("bond_rate");
    Value sales = model.reads("industry_sales");
    Value volume = model.reads("industry_volume");
    Value sectorSurplus = model.reads("sector_surplus");
    Value windfall = model.reads("windfall");
    Aggregation sectors = model.aggregation("sector", "income_industry");
    IntToDoubleFunction depreciation = depreciation(model);
    Value compensation = model.reads("compensation");
    IntToDoubleFunction normal = i -> compensation.now(i) + markup.now(i) / 100 * costs.now(i);
    List<Result> parts = PARTS.stream().map(model::writes).toList();
    Result profits = model.writes("profits");
    Result surplus = model.writes("gross_surplus");

    List<Equation> steps = new ArrayList<>();
    for (String name : PARTS) {
      Result part = parts.get(PARTS.indexOf(name));
      steps.add(
          model
              .behavior(name, "income_industry")
              .explains(i -> part.now(i) / normal.applyAsDouble(i))
              .term("markup", i -> 1 - compensation.now(i) / normal.applyAsDouble(i))
              .term("bond_rate", i -> mean(0, 4, bondRate::lag) / 100)
              .term("depreciation", i -> depreciation.applyAsDouble(i) / normal.applyAsDouble(i))
              .term("inflation", i -> growth(sales, 0, i) - growth(volume, 0, i))
              .where(i -> part.base(i) != 0)
              .determines(part, (i, z) -> z * normal.applyAsDouble(i)));
    }
    IntToDoubleFunction others = i -> Arithmetic.sum(parts.size(), k -> parts.get(k).now(i));
    steps.add(
        () ->
            profits.set(
                i ->
                    sectors.sum(i, j -> sectorSurplus.now(j) + windfall.now(j))
                        - others.applyAsDouble(i)));
    steps.add(() -> surplus.set(i -> profits.now(i) + others.applyAsDouble(i)));
    return Equation.inOrder(steps.toArray(Equation[]::new));
  }

  private static IntToDoubleFunction depreciation(Context model) {
    Aggregation industries = model.aggregation("industry", "income_industry");
    IntToDoubleFunction equipment = worn(model, "equipment", "equipment_stock");
    IntToDoubleFunction structures = worn(model, "structures", "structures_capital");
    return i -> industries.sum(i, equipment) + industries.sum(i, structures);
  }

  private static IntToDoubleFunction worn(Context model, String asset, String stockName) {
    Value rate = model.reads(asset + "_depreciation");
    Value price = model.reads(asset + "_price");
    Value stock = model.reads(stockName);
    return i -> rate.now(i) / 100 * stock.lag(1, i) * price.now(i);
  }
}
