package iolift.engine.internal;

import iolift.databank.Variable;
import iolift.databank.internal.Provenance;
import iolift.databank.internal.Series;
import iolift.databank.internal.Shape;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One variable's values by year. A year's array is never changed once stored, only replaced. */
final class Slot {
  private static final double[] NONE = {};

  final Variable variable;
  final Shape shape;
  final Provenance provenance;

  /** Changes are judged against at least this size, so that rounding near zero is not movement. */
  double leastSize = 1;

  final int size;

  /** What {@link Dependence} knows of the variable. */
  boolean steady;

  boolean feedback;
  boolean written;

  /**
   * The present year's cells; or none, while reads are watched. So the bounds check that every read
   * needs anyway is also the test for a watched one.
   */
  double[] visible = NONE;

  private boolean watched;
  private int present = Integer.MIN_VALUE;
  private double[] current = NONE;
  private @Nullable Matrix matrix;
  private final int first;
  private final double[] @Nullable [] years;

  Slot(Variable variable, Shape shape, Provenance provenance, int first, int last) {
    this.variable = variable;
    this.shape = shape;
    this.provenance = provenance;
    this.size = shape.size();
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
    int index = year - first;
    double[] cells = index >= 0 && index < years.length ? years[index] : null;
    if (cells == null) {
      throw new MissingValue(name(), year);
    }
    return cells;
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
    if (year == present) {
      current = cells;
      watch(watched);
    }
  }

  /** Makes a year the present one. */
  void enter(int year) {
    present = year;
    current = has(year) ? at(year) : NONE;
    watch(false);
  }

  void watch(boolean on) {
    watched = on;
    visible = on ? NONE : current;
  }

  boolean isWatched() {
    return watched;
  }

  /** Says that these cells are about to be stored, so that their layout need not be found again. */
  void offer(Matrix laidOut) {
    matrix = laidOut;
  }

  /** The cells among which one that is not a number would be. */
  double[] inUse(double[] cells) {
    return matrix != null && matrix.cells() == cells ? matrix.inUse() : cells;
  }

  /** A year's cells as a matrix, which is the same object for as long as they are. */
  Matrix matrix(int year) {
    double[] cells = at(year);
    if (matrix == null || matrix.cells() != cells) {
      matrix = steady ? Matrix.of(cells, shape.width()) : Matrix.dense(cells, shape.width());
    }
    return matrix;
  }

  /** The unbroken run of years that ends with {@code last}. */
  Series series(int last) {
    int start = last;
    while (has(start - 1)) {
      start--;
    }
    return Series.sharing(
        variable,
        shape,
        start,
        Arrays.copyOfRange(years, start - first, last - first + 1),
        provenance);
  }
}
