package iolift.equations.internal.prices;

import iolift.databank.Dimension;
import iolift.databank.Variable;
import iolift.databank.internal.Aggregation;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * Value added per unit, v. Each industry's compensation, taxes, subsidies and surplus go back to
 * its sectors, so that a fix on any of them reaches prices.
 *
 * <p>Whatever v holds beyond these is a windfall, which profits absorb: the wedge of a price fix,
 * and the value of the two products that nobody makes. Scrap and used goods sell at the price of
 * vehicles, and noncomparable imports at their import price. Where more scrap is exported than
 * arises at home, it sells at the landed price of imports instead: its net use is then so small
 * that any gap between the two prices would be magnified many times in what buyers pay.
 */
public final class ValueAdded extends Block {
  /** Lets an amount reach sectors that had none of it. */
  private static final double LEAST_RATE = 1e-9;

  public ValueAdded() {
    super(
        "value_added",
        "sum",
        "Value added per unit of output",
        Variable.vector(
            "price_wedge",
            "sector",
            "$ per unit of output",
            "Value added per unit that fixes on price require"));
  }

  @Override
  protected Equation define(Context model) {
    Value output = model.reads("output");
    Value price = model.reads("price");
    Value importPrice = model.reads("import_price");
    Value wedge = model.reads("price_wedge");
    Value compensation = model.reads("compensation");
    Value sectorPay = model.reads("sector_compensation");
    Value surplus = model.reads("gross_surplus");
    Value sectorSurplus = model.reads("sector_surplus");
    Result valueAdded = model.writes("unit_value_added");
    Result windfall = model.writes("windfall");
    Aggregation sectors = model.aggregation("sector", "income_industry");
    Dimension codes = model.dimension("sector");
    int scrap = codes.index("scrap");
    int noncomparable = codes.index("noncomparable");
    int vehicles = codes.index("motor_vehicles");
    Value landedPrice = model.reads("landed_price");
    DoubleSupplier scrapPrice =
        model.data("exports").base(scrap) > output.base(scrap)
            ? () -> landedPrice.now(scrap)
            : () -> price.now(vehicles);
    BiFunction<String, String, Supplier<double[]>> onSales =
        (totalName, rateName) -> {
          Value total = model.reads(totalName);
          Value rate = model.reads(rateName);
          return () -> {
            double[] levied =
                Arithmetic.vector(
                    output.size(), j -> rate.now(j) / 100 * price.now(j) * output.now(j));
            return withFixes(
                sectors,
                levied,
                total::now,
                j -> Math.abs(levied[j]) + LEAST_RATE * sectorPay.now(j));
          };
        };
    Supplier<double[]> taxes = onSales.apply("indirect_taxes", "indirect_tax_rate");
    Supplier<double[]> subsidies = onSales.apply("subsidies", "subsidy_rate");

    return () -> {
      double[] pay = withFixes(sectors, sectorPay.cells(), compensation::now, sectorPay::now);
      double[] margin =
          withFixes(
              sectors,
              sectorSurplus.cells(),
              i -> surplus.now(i) - sectors.sum(i, windfall::now),
              j -> Math.abs(sectorSurplus.now(j)));
      double[] taxed = taxes.get();
      double[] subsidized = subsidies.get();
      double[] cost =
          Arithmetic.vector(
              pay.length,
              j -> Arithmetic.ratio(pay[j] + margin[j] + taxed[j] - subsidized[j], output.now(j)));
      valueAdded.set(
          j ->
              (j == scrap
                      ? scrapPrice.getAsDouble()
                      : j == noncomparable ? importPrice.now(j) : cost[j])
                  + wedge.now(j));
      windfall.set(j -> (valueAdded.now(j) - cost[j]) * output.now(j));
    };
  }

  /** Amounts by sector, plus a share of whatever fixes added to their industry's total. */
  private static double[] withFixes(
      Aggregation sectors, double[] own, IntToDoubleFunction total, IntToDoubleFunction weight) {
    double[] sums = sectors.sum(j -> own[j]);
    double[] gaps = Arithmetic.vector(sums.length, i -> total.applyAsDouble(i) - sums[i]);
    if (Arithmetic.dot(gaps, gaps) == 0) {
      return own;
    }
    double[] added = sectors.spread(i -> gaps[i], weight);
    return Arithmetic.vector(added.length, j -> own[j] + added[j]);
  }
}
