package iolift.equations.internal.matrices;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.databank.Dimension;
import iolift.databank.Variable;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.engine.internal.Matrix;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * The A matrix: a(i,j) = base a(i,j) * row(i) * column(j), where each index has a trend, log index
 * = constant + trend * T. Wilson (2001), section 2, has the row trends. The column trends let a
 * sector such as computers save on all inputs, without which its price could not go on falling.
 *
 * <p>Rows that have grown weigh more at the end of a sample than within it, so their trends alone
 * would add inputs faster than history did. The column's equation therefore has the term log mix,
 * where mix is the chained volume of the column's inputs at the row indexes alone. With a
 * coefficient of -1, rows only substitute, and the trend is that of all inputs per unit of output.
 *
 * <p>Government's column also shifts toward defense's inputs as defense's share of it grows.
 */
public final class InputCoefficients extends Block {
  public InputCoefficients() {
    super(
        "coefficients",
        "trends",
        "Across-the-row and down-the-column trends in A",
        Variable.vector(
            "input_mix",
            "sector",
            "index, first data year = 1",
            "Inputs per unit of output that the row indexes alone would give, chained"));
  }

  @Override
  protected Equation define(Context model) {
    Result rows = model.writes("input_row_index");
    Result columns = model.writes("input_column_index");
    Result coefficients = model.writes("coefficients");
    Result mix = model.writes("input_mix");
    Value supplyPrice = model.reads("supply_price");
    Matrix base = model.baseMatrix("coefficients");

    Supplier<double[]> chained =
        () -> {
          double[] before = MovingBridge.costAtLastPrices(base, rows.cells(1), supplyPrice);
          double[] after = MovingBridge.costAtLastPrices(base, rows.cells(), supplyPrice);
          return Arithmetic.vector(
              after.length, j -> mix.lag(1, j) * (before[j] > 0 ? after[j] / before[j] : 1));
        };
    Supplier<double[]> past = model.oncePerYear(chained);
    mix.history(j -> mix.has(1) ? past.get()[j] : 1);
    Value defenseMix = model.data("defense_input_mix");
    Value bridge = model.data("government_bridge");
    int size = rows.size();
    int government = model.dimension("sector").index("government");
    Dimension components = model.dimension("government_component");
    List<Value> purchases = components.codes().stream().map(model::reads).toList();
    int defense = components.index("defense");
    ToDoubleFunction<ToDoubleFunction<Value>> defenseShare =
        when -> {
          double[] services =
              Arithmetic.vector(
                  components.size(),
                  k ->
                      bridge.base(government * components.size() + k)
                          * when.applyAsDouble(purchases.get(k)));
          return services[defense] / Arithmetic.sum(services);
        };
    double baseShare = defenseShare.applyAsDouble(Value::base);

    return Equation.inOrder(
        trend(model, "input_row", rows),
        () -> mix.set(chained.get()),
        index(model, "input_column", columns)
            .term("mix", j -> log(mix.now(j)))
            .determines(columns, (j, z) -> exp(z)),
        () -> {
          double shift = (defenseShare.applyAsDouble(Value::now) - baseShare) / (1 - baseShare);
          double[] row = rows.cells();
          double[] column = columns.cells();
          double[] a = coefficients.cells(model.elapsed());
          for (int i = 0; i < size; i++) {
            a[i * size + government] =
                Math.max(0, a[i * size + government] + shift * defenseMix.base(i));
            for (int j = 0; j < size; j++) {
              a[i * size + j] *= row[i] * column[j];
            }
          }
          coefficients.set(a);
        });
  }

  static Equation trend(Context model, String name, Result index) {
    return index(model, name, index).determines(index, (i, z) -> exp(z));
  }

  private static Behavior index(Context model, String name, Result index) {
    return model
        .behavior(name, "sector")
        .explains(i -> log(index.now(i)))
        // A product that is not used has an index of 1 in every year.
        .where(i -> model.elapsed() == 0 || index.now(i) != 1);
  }
}
