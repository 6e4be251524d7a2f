package iolift.scenarios.internal.multipliers;

import iolift.databank.Dimension;
import iolift.databank.InputException;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Numbers;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.R064Store;

/** Products with the Leontief inverse L = (I - A)^-1, which is formed only if it is asked for. */
public final class Requirements {
  /** A multiplier this large means that I - A is singular but for rounding. */
  private static final double LARGEST_MULTIPLIER = 1e10;

  private static final int MOST_ROUNDS = 1_000;
  private static final int MOST_NAMED = 20;

  private final int size;
  private final double[] a;
  private @Nullable LU<Double> factors;

  /** Refuses coefficients whose sectors use up more than they make. */
  Requirements(String source, Dimension sectors, double[] a) {
    this.size = sectors.size();
    this.a = a;
    double[] ones = Arithmetic.vector(size, i -> 1);
    if (Arrays.stream(rowTimes(ones)).allMatch(x -> x > 0 && x < LARGEST_MULTIPLIER)) {
      return;
    }
    double[] inputs = Arithmetic.rowTimes(ones, a);
    double worst = Math.min(1, Arrays.stream(inputs).max().orElse(1));
    throw new InputException(
        source
            + ": the coefficients are not productive: no positive output can meet final demand."
            + " Inputs per unit of output: "
            + IntStream.range(0, size)
                .filter(j -> inputs[j] >= worst)
                .limit(MOST_NAMED)
                .mapToObj(j -> sectors.code(j) + " " + Numbers.rounded(inputs[j], 4))
                .collect(Collectors.joining(", ")));
  }

  public static void requireProductive(String source, Dimension sectors, double[] a) {
    double[] sizes = new double[sectors.size()];
    for (int cell = 0; cell < a.length; cell++) {
      sizes[cell % sizes.length] += Math.abs(a[cell]);
    }
    // Where every sector has some primary inputs, nothing need be solved.
    if (Arrays.stream(sizes).anyMatch(inputs -> inputs > 1 - 1e-6)) {
      new Requirements(source, sectors, a);
    }
  }

  /** w L, by rounds of indirect effects, w + wA + wA^2 + ..., or by LU if these fade too slowly. */
  double[] rowTimes(double[] weights) {
    double[] total = weights.clone();
    double[] round = weights;
    double negligible = 1e-17 * Arrays.stream(weights).map(Math::abs).max().orElse(0);
    for (int count = 0; count < MOST_ROUNDS && factors == null; count++) {
      if (Arrays.stream(round).allMatch(effect -> Math.abs(effect) <= negligible)) {
        return total;
      }
      round = Arithmetic.rowTimes(round, a);
      for (int j = 0; j < size; j++) {
        total[j] += round[j];
      }
    }
    return factors().isSolvable()
        ? factors().getSolution(R064Store.FACTORY.column(weights)).toRawCopy1D()
        : Arithmetic.vector(size, j -> Double.NaN);
  }

  /** L, by row and column. */
  double[][] inverse() {
    return factors().getInverse().transpose().toRawCopy2D();
  }

  /** Of the transpose of I - A. */
  private LU<Double> factors() {
    if (factors == null) {
      R064Store store = R064Store.FACTORY.make(size, size);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          store.set(j, i, (i == j ? 1 : 0) - a[i * size + j]);
        }
      }
      factors = LU.R064.make(store);
      factors.decompose(store);
    }
    return factors;
  }
}
