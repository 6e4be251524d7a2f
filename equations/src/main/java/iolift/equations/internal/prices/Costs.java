package iolift.equations.internal.prices;

import static iolift.databank.internal.Arithmetic.ratio;

import iolift.databank.Variable;
import iolift.databank.internal.Aggregation;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.core.Formulas;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * What production costs, in current prices: inputs at supply prices, pay times hours, and indirect
 * taxes and subsidies as rates on sales. Each is found by sector and summed to the industries.
 */
public final class Costs extends Block {
  public Costs() {
    super(
        "costs",
        "sum",
        "Inputs, compensation, indirect taxes and subsidies",
        Variable.vector("sector_inputs", "sector", "$m", "Intermediate inputs in current prices"),
        Variable.vector(
            "industry_volume",
            "income_industry",
            "$m, chained",
            "Real output of an income industry"));
  }

  @Override
  protected Equation define(Context model) {
    Value output = model.reads("output");
    Value price = model.reads("price");
    Value supplyPrice = model.reads("supply_price");
    Value coefficients = model.reads("coefficients");
    Value hours = model.reads("hours");
    Value pay = model.reads("hourly_pay");
    Value relativePay = model.reads("relative_pay");
    Value taxRate = model.reads("indirect_tax_rate");
    Value subsidyRate = model.reads("subsidy_rate");
    Value industryOutput = model.reads("industry_output");
    Aggregation sectors = model.aggregation("sector", "income_industry");
    Aggregation industries = model.aggregation("industry", "income_industry");
    Supplier<double[]> unitInputs = () -> Formulas.rowTimes(supplyPrice.cells(), coefficients);
    Supplier<double[]> pastInputs = model.oncePerYear(unitInputs);
    Result inputs = model.writes("sector_inputs").history(j -> pastInputs.get()[j] * output.now(j));
    Result paid = model.writes("sector_compensation");
    Map<Result, IntToDoubleFunction> totals = new LinkedHashMap<>();
    totals.put(model.writes("industry_sales"), j -> price.now(j) * output.now(j));
    totals.put(model.writes("industry_inputs"), inputs::now);
    totals.put(model.writes("compensation"), paid::now);
    totals.put(
        model.writes("indirect_taxes"), j -> taxRate.now(j) / 100 * price.now(j) * output.now(j));
    totals.put(
        model.writes("subsidies"), j -> subsidyRate.now(j) / 100 * price.now(j) * output.now(j));

    return Equation.inOrder(
        model.writes("industry_volume").identity(i -> industries.sum(i, industryOutput::now)),
        () -> {
          double[] perUnit = unitInputs.get();
          inputs.set(j -> perUnit[j] * output.now(j));
          paid.set(
              j ->
                  paid.base(j)
                      * ratio(hours.now(j), hours.base(j))
                      * pay.now()
                      / pay.base()
                      * relativePay.now(sectors.parent(j))
                      / relativePay.base(sectors.parent(j)));
          totals.forEach((total, bySector) -> total.set(sectors.sum(bySector)));
        });
  }
}
