package iolift.engine.internal;

import iolift.databank.internal.Arithmetic;
import iolift.engine.internal.vector.Loops;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Anderson acceleration of an iteration. The next iterate is the mix of recent results whose
 * changes, each relative to its cell's size, come nearest to cancelling.
 *
 * <p>The mix is found from a sketch of those changes: they are added up, with arbitrary signs, in a
 * few buckets. That nearly keeps their lengths and angles, at a fraction of the work.
 */
final class Anderson {
  private static final int MEMORY = 30;

  /** A prime, so that the cells of one sector seldom share a bucket. */
  private static final int BUCKETS = 127;

  /** A change that is this close to the span of older ones would only magnify rounding. */
  private static final double DEPENDENT = 1e-7;

  /** A mix whose shares add up to no more than this goes about as far as steps already taken. */
  private static final double HARMLESS = 3;

  private final double longestLeap;

  /**
   * The changes in the sketched residual, as orthonormal vectors and the triangle that gives them
   * back.
   */
  private final double[][] basis = new double[MEMORY][];

  private final double[][] triangle = new double[MEMORY][MEMORY];

  /** The changes in the result that go with them. */
  private final double[][] resultSteps = new double[MEMORY][];

  /** How much of each orthonormal vector the latest residual holds. */
  private final double[] shares = new double[MEMORY];

  private final double[] mix = new double[MEMORY];
  private int count;
  private double[] signs = {};
  private double[] weights = {};
  private double[] lastResidual = {};
  private double[] lastResult = {};

  /**
   * Extrapolates no cell by more than {@code longestLeap} times its size or, if it is longer, the
   * last step.
   */
  Anderson(double longestLeap) {
    this.longestLeap = longestLeap;
  }

  /** Forgets the steps so far. Call it first, with the sizes of the cells. */
  void restart(double[] sizes) {
    if (sizes.length != signs.length) {
      SplittableRandom random = new SplittableRandom(0);
      signs = Arithmetic.vector(sizes.length, i -> random.nextBoolean() ? 1 : -1);
      weights = new double[sizes.length];
      lastResult = new double[sizes.length];
      Arrays.fill(resultSteps, new double[0]);
    }
    for (int i = 0; i < sizes.length; i++) {
      weights[i] = signs[i] / sizes[i];
    }
    lastResidual = new double[0];
    count = 0;
  }

  /**
   * Changes {@code start} to where the next step should begin, given the last one's result.
   *
   * @return false, and nothing is changed, if the result is not finite
   */
  boolean advance(double[] start, double[] result) {
    double[] residual = new double[Math.min(BUCKETS, start.length)];
    for (int from = 0; from < start.length; from += BUCKETS) {
      sketch(start, result, from, residual);
    }
    if (Loops.firstNotFinite(residual) >= 0) {
      return false;
    }
    if (lastResidual.length > 0) {
      remember(residual, result);
    }
    lastResidual = residual;
    System.arraycopy(result, 0, lastResult, 0, result.length);
    System.arraycopy(result, 0, start, 0, result.length);
    double stretch = 0;
    for (int m = count - 1; m >= 0; m--) {
      double sum = shares[m];
      for (int later = m + 1; later < count; later++) {
        sum += triangle[m][later] * mix[later];
      }
      mix[m] = -sum / triangle[m][m];
      stretch += Math.abs(mix[m]);
    }
    Loops.add(start, mix, resultSteps, count);
    // A variable that drifts without end would be sent so far that its drift looks like rounding.
    if (!(stretch <= HARMLESS)
        && leapsFurther(
            longestLeap * Math.max(1, Math.sqrt(Loops.dot(residual, residual))), start, result)) {
      count = 0;
      System.arraycopy(result, 0, start, 0, result.length);
    }
    return true;
  }

  private void sketch(double[] start, double[] result, int from, double[] buckets) {
    double[] weight = weights;
    int length = Math.min(buckets.length, start.length - from);
    for (int i = 0; i < length; i++) {
      buckets[i] += (result[from + i] - start[from + i]) * weight[from + i];
    }
  }

  private boolean leapsFurther(double limit, double[] next, double[] result) {
    for (int i = 0; i < next.length; i++) {
      if (!(Math.abs((next[i] - result[i]) * weights[i]) <= limit)) {
        return true;
      }
    }
    return false;
  }

  private void remember(double[] residual, double[] result) {
    double[] step = residual.clone();
    Loops.add(step, -1, lastResidual);
    if (count == MEMORY) {
      count = 0;
    }
    double whole = Math.sqrt(Loops.dot(step, step));
    for (int m = 0; m < count; m++) {
      double overlap = Loops.dot(basis[m], step);
      shares[m] += overlap;
      triangle[m][count] = overlap;
      Loops.add(step, -overlap, basis[m]);
    }
    double length = Math.sqrt(Loops.dot(step, step));
    if (length > DEPENDENT * whole) {
      basis[count] = new double[step.length];
      Loops.add(basis[count], 1 / length, step);
      triangle[count][count] = length;
      shares[count] = Loops.dot(basis[count], residual);
      if (resultSteps[count].length != result.length) {
        resultSteps[count] = new double[result.length];
      }
      subtract(result, lastResult, resultSteps[count++]);
    }
  }

  private static void subtract(double[] a, double[] b, double[] difference) {
    for (int i = 0; i < difference.length; i++) {
      difference[i] = a[i] - b[i];
    }
  }
}
