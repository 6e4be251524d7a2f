package iolift.engine.internal;

import static iolift.databank.internal.Arithmetic.dot;

import iolift.databank.internal.Arithmetic;

/**
 * Anderson acceleration of an iteration. The next iterate is the mix of recent results whose
 * changes, each relative to its cell's size, come nearest to cancelling.
 */
final class Anderson {
  private static final int MEMORY = 30;

  /** A change that is this close to the span of older ones would only magnify rounding. */
  private static final double DEPENDENT = 1e-7;

  private final double longestLeap;

  /** Orthonormal changes in the residual, with the changes in the result that go with them. */
  private final double[][] residualSteps = new double[MEMORY][];

  private final double[][] resultSteps = new double[MEMORY][];

  /** How much of each of those steps the latest residual holds. */
  private final double[] shares = new double[MEMORY];

  private int count;
  private double[] weights = {};
  private double[] lastResidual = {};
  private double[] lastResult = {};

  /** Extrapolates no cell by more than {@code longestLeap} times its size. */
  Anderson(double longestLeap) {
    this.longestLeap = longestLeap;
  }

  /**
   * Where to start next, given that the last step went from {@code before} to {@code after}.
   *
   * @param sizes of the cells; only those of the first call count
   */
  double[] next(double[] before, double[] after, double[] sizes) {
    if (weights.length == 0) {
      weights = Arithmetic.vector(sizes.length, i -> 1 / sizes[i]);
    }
    double[] residual = new double[after.length];
    for (int i = 0; i < residual.length; i++) {
      residual[i] = (after[i] - before[i]) * weights[i];
    }
    if (lastResult.length > 0) {
      remember(residual, difference(after, lastResult));
    }
    lastResidual = residual;
    lastResult = after;
    double[] mixed = after.clone();
    for (int m = 0; m < count; m++) {
      subtract(mixed, shares[m], resultSteps[m]);
    }
    // A variable that drifts without end would be sent so far that its drift looks like rounding.
    for (int i = 0; i < mixed.length; i++) {
      if (!(Math.abs(mixed[i] - after[i]) * weights[i] <= longestLeap)) {
        count = 0;
        return after;
      }
    }
    return mixed;
  }

  private void remember(double[] residual, double[] resultStep) {
    double[] residualStep = difference(residual, lastResidual);
    if (count == MEMORY) {
      count = 0;
    }
    double whole = Math.sqrt(dot(residualStep, residualStep));
    for (int m = 0; m < count; m++) {
      double overlap = dot(residualSteps[m], residualStep);
      shares[m] += overlap;
      subtract(residualStep, overlap, residualSteps[m]);
      subtract(resultStep, overlap, resultSteps[m]);
    }
    double length = Math.sqrt(dot(residualStep, residualStep));
    if (length > DEPENDENT * whole) {
      residualSteps[count] = scale(residualStep, 1 / length);
      resultSteps[count] = scale(resultStep, 1 / length);
      shares[count++] = dot(residualStep, residual);
    }
  }

  /** In four sums, which need not wait for one another. */
  private static double dot(double[] a, double[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 4 <= a.length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return first + second + third + fourth;
  }

  private static double[] scale(double[] values, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
    return values;
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = a.clone();
    subtract(difference, 1, b);
    return difference;
  }

  private static void subtract(double[] from, double factor, double[] other) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= factor * other[i];
    }
  }
}
