package iolift.engine.internal;

import iolift.databank.Dimension;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Numbers;
import iolift.engine.Result;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.R064Store;

/** The LU factors of I - A, or of its transpose, kept for as long as A stays the same. */
final class Leontief {
  /** A multiplier this large means that I - A is singular but for rounding. */
  private static final double LARGEST_MULTIPLIER = 1e10;

  private final Dimension sectors;
  private final boolean transposed;
  private final LU<Double> factors;
  private final Map<Integer, double[]> inverseColumns = new HashMap<>();
  private double[] coefficients = {};

  Leontief(Dimension sectors, boolean transposed) {
    this.sectors = sectors;
    this.transposed = transposed;
    factors = LU.R064.make(sectors.size(), sectors.size());
  }

  /** Factors anew if A has changed. Refuses an A whose sectors use up more than they make. */
  void use(double[] a, int year) {
    if (Arrays.equals(a, coefficients)) {
      return;
    }
    int size = sectors.size();
    R064Store matrix = R064Store.FACTORY.make(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix.set(transposed ? j : i, transposed ? i : j, (i == j ? 1 : 0) - a[i * size + j]);
      }
    }
    // A is productive exactly when one unit of every product can be delivered with positive output.
    boolean productive =
        factors.decompose(matrix)
            && factors.isSolvable()
            && Arrays.stream(solve(Arithmetic.vector(size, i -> 1)))
                .allMatch(x -> x > 0 && x < LARGEST_MULTIPLIER);
    if (!productive) {
      double[] inputs = Arithmetic.rowTimes(Arithmetic.vector(size, i -> 1), a);
      double worst = Math.min(1, Arrays.stream(inputs).max().orElse(1));
      throw new SolveException(
          year
              + ": the coefficients are not productive: no positive output can meet final demand."
              + " Inputs per unit of output: "
              + IntStream.range(0, size)
                  .filter(j -> inputs[j] >= worst)
                  .mapToObj(j -> sectors.code(j) + " " + Numbers.rounded(inputs[j], 4))
                  .collect(Collectors.joining(", ")));
    }
    coefficients = a;
    inverseColumns.clear();
  }

  private double[] solve(double[] right) {
    return solve(factors, right);
  }

  /**
   * Solves for a variable, and finds what the right side lacks where a fix moves the solution.
   *
   * @param right the right side, which includes the slack of the sweep before
   * @param slack takes what must be added to the right side for the fixed cells to solve the system
   *     too. Without it, a fix breaks the identity.
   */
  void settle(double[] right, Writer variable, Optional<Result> slack) {
    if (slack.isEmpty() || variable.measuring()) {
      variable.set(solve(right));
      return;
    }
    double[] free = solve(Arithmetic.vector(right.length, i -> right[i] - slack.get().now(i)));
    double[] wanted = variable.adjusted(free);
    int[] fixed = IntStream.range(0, free.length).filter(i -> wanted[i] != free[i]).toArray();
    double[] extra = new double[free.length];
    if (fixed.length > 0) {
      R064Store response = R064Store.FACTORY.make(fixed.length, fixed.length);
      for (int k = 0; k < fixed.length; k++) {
        int cell = fixed[k];
        double[] column =
            inverseColumns.computeIfAbsent(
                cell, unused -> solve(Arithmetic.vector(free.length, i -> i == cell ? 1 : 0)));
        for (int row = 0; row < fixed.length; row++) {
          response.set(row, k, column[fixed[row]]);
        }
      }
      LU<Double> small = LU.R064.make(response);
      small.decompose(response);
      double[] amounts =
          solve(small, Arithmetic.vector(fixed.length, k -> wanted[fixed[k]] - free[fixed[k]]));
      IntStream.range(0, fixed.length).forEach(k -> extra[fixed[k]] = amounts[k]);
    }
    double[] induced = solve(extra);
    variable.store(
        Arithmetic.vector(
            free.length, i -> wanted[i] != free[i] ? wanted[i] : free[i] + induced[i]));
    slack.get().set(extra);
  }

  private static double[] solve(LU<Double> lu, double[] right) {
    return lu.getSolution(R064Store.FACTORY.column(right)).toRawCopy1D();
  }
}
