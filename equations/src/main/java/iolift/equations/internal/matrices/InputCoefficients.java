package iolift.equations.internal.matrices;

import iolift.databank.Variable;
import iolift.engine.internal.formula.Whole;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.demand.DomesticDemand;
import java.util.stream.Stream;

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
  protected void define(Context model) {
    trend(model, "input_row");
    model.let("priced_rows", "input_row_index * supply_price");
    model.let("before", "times(priced_rows[-1], base(coefficients))");
    model.let("after", "times(input_row_index * supply_price[-1], base(coefficients))");
    model.let("chained", "input_mix[-1] * if(before > 0, after / before, 1)");
    model
        .forecast("input_mix", "chained")
        .history("if(has(priced_rows[-1]), chained, if(has(priced_rows), 1, unknown))");
    index(model, "input_column")
        .term("mix", "log(input_mix)")
        .determines("input_column_index", "exp(fitted)");

    model.data("government_bridge");
    model.data("defense_input_mix");
    model.let("purchases", DomesticDemand.governmentPurchases(model));
    model.let(
        "services", "times(sector == sector[government], base(government_bridge)) * purchases");
    model.let("share", "services[defense] / sum(services)");
    model.let("shift", "(share - base(share)) / (1 - base(share)) * base(defense_input_mix)");
    int government = model.dimension("sector").index("government");
    model.forecast(
        "coefficients",
        new Whole(
            model.shape("coefficients"),
            Stream.of("base(coefficients)", "shift", "input_row_index", "input_column_index")
                .map(model::formula)
                .toList(),
            (a, given) -> fill(a, given[0], government, given[1], given[2], given[3])));
  }

  private static void fill(
      double[] a, double[] base, int government, double[] shift, double[] row, double[] column) {
    int size = row.length;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        a[i * size + j] = base[i * size + j] * (row[i] * column[j]);
      }
      int cell = i * size + government;
      a[cell] = Math.max(0, base[cell] + shift[i]) * (row[i] * column[government]);
    }
  }

  /** Gives the variable NAME_index its trend. */
  static void trend(Context model, String name) {
    index(model, name).determines(name + "_index", "exp(fitted)");
  }

  private static Behavior index(Context model, String name) {
    model.let("index", name + "_index");
    return model
        .behavior(name, "sector")
        .explains("log(index)")
        // A product that is not used has an index of 1 in every year.
        .where("elapsed == 0 or index != 1");
  }
}
