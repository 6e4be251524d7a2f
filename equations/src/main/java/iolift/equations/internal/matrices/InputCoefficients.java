package iolift.equations.internal.matrices;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.databank.Dimension;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The A matrix: a(i,j) = base a(i,j) * row(i) * column(j), where each index has a trend, log index
 * = constant + trend * T. Wilson (2001), section 2, has the row trends. The column trends let a
 * sector such as computers save on all inputs, without which its price could not go on falling.
 *
 * <p>Government's column also shifts toward defense's inputs as defense's share of it grows.
 */
public final class InputCoefficients extends Block {
  public InputCoefficients() {
    super("coefficients", "trends", "Across-the-row and down-the-column trends in A");
  }

  @Override
  protected Equation define(Context model) {
    Result rows = model.writes("input_row_index");
    Result columns = model.writes("input_column_index");
    Result coefficients = model.writes("coefficients");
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
        trend(model, "input_column", columns),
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
    return model
        .behavior(name, "sector")
        .explains(i -> log(index.now(i)))
        // A product that is not used has an index of 1 in every year.
        .where(i -> model.elapsed() == 0 || index.now(i) != 1)
        .determines(index, (i, z) -> exp(z));
  }
}
