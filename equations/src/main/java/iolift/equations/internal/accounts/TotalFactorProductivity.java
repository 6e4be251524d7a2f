package iolift.equations.internal.accounts;

import static iolift.equations.internal.core.Formulas.growth;

import iolift.databank.Variable;
import iolift.databank.internal.Aggregation;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.FisherIndex;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.function.IntToDoubleFunction;

/**
 * Tornqvist total factor productivity by industry (Nadiri and Prucha 1999, section 2.2). No other
 * block reads it. With g the change in the logarithm,
 *
 * <pre>
 * g(TFP) = g(gross output) - sum over inputs of (share + share(-1)) / 2 * g(input)
 * </pre>
 *
 * The inputs are intermediate purchases, hours, equipment and structures. Shares are of cost, in
 * the industry's income industry. Capital's is the surplus less proprietors' labor, and is split by
 * rental values. Stocks are means of the year's two ends, and are not adjusted for quality.
 */
public final class TotalFactorProductivity extends Block {
  public TotalFactorProductivity() {
    super(
        "tfp",
        "tornqvist",
        "Total factor productivity by industry, as a report",
        Variable.vector(
            "tfp_growth", "industry", "percent a year", "Growth of tfp, as a change in the log"),
        Variable.vector(
            "tfp",
            "industry",
            "index, first year = 1",
            "Tornqvist total factor productivity; a fix on it moves nothing else"));
  }

  /** An amount for an industry, so many years ago. */
  private interface Lagged {
    double at(int lag, int industry);
  }

  /** A stock, with what it costs to rent. */
  private record Asset(Value stock, Value price, Value depreciation, double netReturn) {
    static Asset of(Context model, String kind, String stock) {
      return new Asset(
          model.reads(stock),
          model.reads(kind + "_price"),
          model.reads(kind + "_depreciation"),
          model.parameter("net_return", 0, 100));
    }

    double inUse(int lag, int i) {
      return (stock.lag(lag, i) + stock.lag(lag + 1, i)) / 2;
    }

    double rental(int lag, int i) {
      return price.lag(lag, i) * (netReturn + depreciation.lag(lag, i)) / 100 * inUse(lag, i);
    }

    double growth(int i) {
      return inUse(1, i) > 0 ? Math.log(inUse(0, i) / inUse(1, i)) : 0;
    }
  }

  @Override
  protected Equation define(Context model) {
    Value output = model.reads("industry_output");
    Result materials = model.writes("industry_materials");
    Result growth = model.writes("tfp_growth");
    Result index = model.writes("tfp");
    IntToDoubleFunction inputGrowth = inputGrowth(model, materials);
    IntToDoubleFunction chained = i -> index.lag(1, i) * Math.exp(growth.now(i) / 100);
    index.history(
        i -> materials.has(1) ? chained.applyAsDouble(i) : materials.has(0) ? 1 : Double.NaN);
    return Equation.inOrder(
        chainMaterials(model, materials),
        growth.identity(i -> 100 * (growth(output, 0, i) - inputGrowth.applyAsDouble(i))),
        () -> index.set(chained));
  }

  /** The Tornqvist index of all inputs, as a change in the logarithm. */
  private static IntToDoubleFunction inputGrowth(Context model, Value materials) {
    Value hours = model.reads("industry_hours");
    Value purchases = model.reads("industry_inputs");
    Value compensation = model.reads("compensation");
    Value surplus = model.reads("gross_surplus");
    Value proprietors = model.reads("proprietors_income");
    Asset equipment = Asset.of(model, "equipment", "equipment_stock");
    Asset structures = Asset.of(model, "structures", "structures_capital");
    Aggregation industries = model.aggregation("industry", "income_industry");
    double laborPart = model.parameter("proprietors_labor", 0, 1);
    Lagged ownLabor = (lag, k) -> laborPart * Math.max(0, proprietors.lag(lag, k));
    return i -> {
      int k = industries.parent(i);
      double[] growths = {
        growth(materials, 0, i), growth(hours, 0, i), equipment.growth(i), structures.growth(i)
      };
      double sum = 0;
      for (int lag = 0; lag <= 1; lag++) {
        double capital = Math.max(0, surplus.lag(lag, k) - ownLabor.at(lag, k));
        double forEquipment = equipment.rental(lag, i);
        double forStructures = structures.rental(lag, i);
        // Government has no stocks here, so its other inputs share all the weight.
        double perRental = Arithmetic.ratio(capital, forEquipment + forStructures);
        double[] costs = {
          purchases.lag(lag, k),
          compensation.lag(lag, k) + ownLabor.at(lag, k),
          perRental * forEquipment,
          perRental * forStructures
        };
        sum += Arithmetic.dot(costs, growths) / Arithmetic.sum(costs);
      }
      return sum / 2;
    };
  }

  /** Intermediate inputs: a Fisher index of the flows A(i,j) * q(j), at supply prices. */
  private static Equation chainMaterials(Context model, Result materials) {
    Value coefficients = model.reads("coefficients");
    Value output = model.reads("output");
    Value price = model.reads("supply_price");
    Aggregation sectors = model.aggregation("sector", "industry");
    return () -> {
      double[] before = coefficients.cells(1);
      double[] now = coefficients.cells();
      double[] outputBefore = output.cells(1);
      double[] outputNow = output.cells();
      double[] priceBefore = price.cells(1);
      double[] priceNow = price.cells();
      int size = outputNow.length;
      materials.set(
          industry -> {
            FisherIndex link = new FisherIndex();
            for (int j : sectors.members(industry)) {
              for (int i = 0; i < size; i++) {
                link.add(
                    priceBefore[i],
                    before[i * size + j] * outputBefore[j],
                    priceNow[i],
                    now[i * size + j] * outputNow[j]);
              }
            }
            return materials.lag(1, industry) * link.volumeRatio();
          });
    };
  }
}
