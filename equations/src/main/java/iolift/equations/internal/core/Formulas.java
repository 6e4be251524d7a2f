package iolift.equations.internal.core;

import static java.lang.Math.log;

import iolift.databank.Dimension;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.FisherIndex;
import iolift.engine.Value;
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
    return Arithmetic.sum(last - first + 1, k -> atLag.applyAsDouble(first + k))
        / (last - first + 1);
  }

  public static double total(Value x) {
    return Arithmetic.sum(x.size(), x::now);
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
