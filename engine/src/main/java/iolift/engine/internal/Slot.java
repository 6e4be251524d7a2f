package iolift.engine.internal;

import iolift.databank.Variable;
import iolift.databank.internal.Provenance;
import iolift.databank.internal.Series;
import iolift.databank.internal.Shape;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One variable's values by year. A year's array is never changed once stored, only replaced. */
final class Slot {
  final Variable variable;
  final Shape shape;
  final Provenance provenance;

  /** Changes are judged against at least this size, so that rounding near zero is not movement. */
  double leastSize = 1;

  private final int first;
  private final double[] @Nullable [] years;

  Slot(Variable variable, Shape shape, Provenance provenance, int first, int last) {
    this.variable = variable;
    this.shape = shape;
    this.provenance = provenance;
    this.first = first;
    this.years = new double[last - first + 1][];
  }

  /** A slot for one run, which shares this one's history. */
  Slot extendedTo(int last) {
    Slot copy =
        new Slot(variable, shape, provenance, first, Math.max(last, first + years.length - 1));
    System.arraycopy(years, 0, copy.years, 0, years.length);
    copy.leastSize = leastSize;
    return copy;
  }

  String name() {
    return variable.name();
  }

  boolean has(int year) {
    return year >= first && year - first < years.length && years[year - first] != null;
  }

  double[] at(int year) {
    if (!has(year)) {
      throw new MissingValue(name(), year);
    }
    return years[year - first];
  }

  /** One cell. A gap in the data is a missing value, like a year before they begin. */
  double at(int year, int cell) {
    double value = at(year)[cell];
    if (Double.isNaN(value)) {
      throw new MissingValue(shape.label(name(), cell), year);
    }
    return value;
  }

  void store(int year, double[] cells) {
    years[year - first] = cells;
  }

  /** The unbroken run of years that ends with {@code last}. */
  Series series(int last) {
    int start = last;
    while (has(start - 1)) {
      start--;
    }
    return new Series(
        variable,
        shape,
        start,
        IntStream.rangeClosed(start, last).mapToObj(this::at).toArray(double[][]::new),
        provenance);
  }
}
