package iolift.scenarios.internal;

import iolift.databank.Dimension;
import iolift.databank.InputException;
import iolift.databank.internal.Databank;
import iolift.databank.internal.Series;
import iolift.fixes.internal.Groups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One cell of a variable, which is one line of a table. */
public record Item(Series series, int cell) {
  /**
   * The cells that users' words name: {@code output}, {@code output:steel}, {@code
   * coefficients:coal:19-25}.
   */
  public static List<Item> select(Databank values, List<String> names) {
    Groups groups = new Groups(List.of());
    List<Item> items = new ArrayList<>();
    for (String name : names) {
      List<String> parts = List.of(name.strip().split(":", -1));
      Series series = values.series(parts.get(0));
      Arrays.stream(groups.cells(series.name(), series.shape(), parts.subList(1, parts.size())))
          .forEach(cell -> items.add(new Item(series, cell)));
    }
    return items;
  }

  /** The same cell in another run, found by its labels. */
  public Item in(Run run) {
    Series other = run.values().series(series.name());
    if (other.shape().rank() != series.shape().rank()) {
      throw new InputException(series.name() + " has other dimensions in " + run.name());
    }
    List<String> codes = List.of(series.shape().row(cell), series.shape().column(cell));
    int found = 0;
    for (int axis = 0; axis < other.shape().rank(); axis++) {
      Dimension dimension = other.shape().dimensions().get(axis);
      found = found * dimension.size() + dimension.index(codes.get(axis));
    }
    return new Item(other, found);
  }

  public String label() {
    return series.shape().label(series.name(), cell);
  }

  /** The variable, row and column, as CSV gives them. */
  public List<String> keys() {
    return List.of(series.name(), series.shape().row(cell), series.shape().column(cell));
  }

  public String unit() {
    return series.variable().unit();
  }

  /** The value, or NaN in a year that has none. */
  public double at(int year) {
    return series.has(year) ? series.at(year, cell) : Double.NaN;
  }

  public static int firstYear(List<Item> items) {
    return items.stream().mapToInt(item -> item.series().firstYear()).min().orElse(0);
  }
}
