package iolift.databank.internal;

import iolift.databank.InputException;
import iolift.databank.Variable;
import java.util.Arrays;

/** The immutable values of one variable over consecutive years. A gap is NaN. */
public final class Series {
  private final Variable variable;
  private final Shape shape;
  private final int firstYear;
  private final double[][] values;
  private final Provenance provenance;

  /** Copies {@code values}, which holds one array of cells for each year. */
  public Series(
      Variable variable, Shape shape, int firstYear, double[][] values, Provenance provenance) {
    this.variable = variable;
    this.shape = shape;
    this.firstYear = firstYear;
    this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    this.provenance = provenance;
    for (double[] year : values) {
      if (year.length != shape.size()) {
        throw new IllegalArgumentException(
            name() + " needs " + shape.size() + " cells, not " + year.length);
      }
    }
  }

  public Variable variable() {
    return variable;
  }

  public String name() {
    return variable.name();
  }

  public Shape shape() {
    return shape;
  }

  public Provenance provenance() {
    return provenance;
  }

  public int firstYear() {
    return firstYear;
  }

  public int lastYear() {
    return firstYear + values.length - 1;
  }

  public boolean has(int year) {
    return year >= firstYear && year <= lastYear();
  }

  /** A scalar's value. */
  public double at(int year) {
    return at(year, 0);
  }

  public double at(int year, int cell) {
    return stored(year)[cell];
  }

  /** A copy of the year's cells. */
  public double[] cells(int year) {
    return stored(year).clone();
  }

  private double[] stored(int year) {
    if (!has(year)) {
      throw new InputException(
          name() + " has no value in " + year + "; it covers " + firstYear + "-" + lastYear());
    }
    return values[year - firstYear];
  }
}
