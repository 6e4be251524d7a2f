package iolift.engine.internal;

import iolift.databank.Dimension;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Numbers;
import iolift.engine.Result;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.LU;

/** The LU factors of I - A, or of its transpose, kept for as long as A stays the same. */
final class Leontief {
  /** A multiplier this large means that I - A is singular but for rounding. */
  private static final double LARGEST_MULTIPLIER = 1e10;

  private final Dimension sectors;
  private final boolean transposed;
  private Optional<LU<Double>> factors = Optional.empty();
  private final Map<Integer, double[]> inverseColumns = new HashMap<>();
  private double[] coefficients = {};

  Leontief(Dimension sectors, boolean transposed) {
    this.sectors = sectors;
    this.transposed = transposed;
  }

  /** Factors anew if A has changed. Refuses an A whose sectors use up more than they make. */
  void use(double[] a, int year) {
    if (Arrays.equals(a, coefficients)) {
      return;
    }
    int size = sectors.size();
    factors =
        LinearSystem.factor(
            size, (i, j) -> (i == j ? 1 : 0) - (transposed ? a[j * size + i] : a[i * size + j]));
    // A is productive exactly when one unit of every product can be delivered with positive output.
    boolean productive =
        factors.isPresent()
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
    return LinearSystem.solve(factors.orElseThrow(), right);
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
      List<double[]> columns =
          Arrays.stream(fixed)
              .mapToObj(
                  cell ->
                      inverseColumns.computeIfAbsent(
                          cell,
                          unused -> solve(Arithmetic.vector(free.length, i -> i == cell ? 1 : 0))))
              .toList();
      double[] amounts =
          LinearSystem.solve(
                  fixed.length,
                  (row, k) -> columns.get(k)[fixed[row]],
                  Arithmetic.vector(fixed.length, k -> wanted[fixed[k]] - free[fixed[k]]))
              .orElseThrow(
                  () ->
                      new SolveException(
                          variable.year()
                              + ": the fixes on "
                              + variable.slot.name()
                              + " cannot all be met"));
      IntStream.range(0, fixed.length).forEach(k -> extra[fixed[k]] = amounts[k]);
    }
    double[] induced = solve(extra);
    variable.store(
        Arithmetic.vector(
            free.length, i -> wanted[i] != free[i] ? wanted[i] : free[i] + induced[i]));
    slack.get().set(extra);
  }
}
