package iolift.equations.internal.core;

import static java.lang.Math.log;

import iolift.databank.Dimension;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.FisherIndex;
import iolift.engine.Value;
import iolift.engine.internal.Matrix;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Small formulas that many equations use. */
public final class Formulas {
  private Formulas() {}

  /** The change in the logarithm, so many years ago. */
  public static double growth(Value x, int lag, int cell) {
    return log(x.lag(lag, cell) / x.lag(lag + 1, cell));
  }

  /** The mean over the lags from {@code first} to {@code last}. */
  public static double mean(int first, int last, IntToDoubleFunction atLag) {
    double sum = 0;
    for (int lag = first; lag <= last; lag++) {
      sum += atLag.applyAsDouble(lag);
    }
    return sum / (last - first + 1);
  }

  /** The mean of the logarithm over those lags. */
  public static double meanLog(int first, int last, IntToDoubleFunction atLag) {
    double product = 1;
    for (int lag = first; lag <= last; lag++) {
      double value = atLag.applyAsDouble(lag);
      product *= value < 0 ? Double.NaN : value;
    }
    return log(product) / (last - first + 1);
  }

  /** A matrix times a column vector. */
  public static double[] times(Value matrix, double[] column) {
    return Matrix.now(matrix).times(column);
  }

  /** A row vector times a matrix. */
  public static double[] rowTimes(double[] row, Value matrix) {
    return Matrix.now(matrix).rowTimes(row);
  }

  public static double total(Value x) {
    double sum = 0;
    for (int i = 0; i < x.size(); i++) {
      sum += x.now(i);
    }
    return sum;
  }

  /** Price times quantity, summed over some cells. */
  public static double value(Value price, Value quantity, int[] cells) {
    return Arithmetic.sum(cells, i -> price.now(i) * quantity.now(i));
  }

  public static int[] all(Value x) {
    return IntStream.range(0, x.size()).toArray();
  }

  /** The members of a dimension with a given entry in one of its columns. */
  public static int[] where(Dimension dimension, String attribute, String entry) {
    return IntStream.range(0, dimension.size())
        .filter(i -> dimension.attribute(attribute).get(i).equals(entry))
        .toArray();
  }

  /** This year's link of the Fisher index of some cells. */
  public static FisherIndex link(Value price, Value quantity, int[] cells) {
    FisherIndex link = new FisherIndex();
    for (int i : cells) {
      link.add(price.lag(1, i), quantity.lag(1, i), price.now(i), quantity.now(i));
    }
    return link;
  }
}
