package iolift.engine.internal;

import static iolift.databank.internal.Arithmetic.dot;

import iolift.databank.internal.Arithmetic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Anderson acceleration of the outer loop. The next iterate is the mix of recent passes' results
 * whose changes, each relative to its cell's size, come nearest to cancelling.
 */
final class Anderson {
  private static final int MEMORY = 20;

  /** A change that is this close to the span of newer ones would only magnify rounding. */
  private static final double DEPENDENT = 1e-7;

  /** The furthest that a cell is extrapolated, in multiples of its size. */
  private static final double LONGEST_LEAP = 10;

  private final List<Slot> slots;

  /** Where each variable starts in the flat vectors. Matrices are left as the pass made them. */
  private final int[] offsets;

  /** Orthonormal changes in the residual, with the changes in the result that go with them. */
  private final List<double[]> residualSteps = new ArrayList<>();

  private final List<double[]> resultSteps = new ArrayList<>();
  private double[] weights = {};
  private double[] lastResidual = {};
  private double[] lastResult = {};

  Anderson(List<Slot> slots) {
    this.slots = slots;
    offsets = new int[slots.size() + 1];
    for (int k = 0; k < slots.size(); k++) {
      offsets[k + 1] = offsets[k] + (slots.get(k).shape.rank() < 2 ? slots.get(k).shape.size() : 0);
    }
  }

  /**
   * Where to start the next pass, given that the last went from {@code before} to {@code after}.
   */
  List<double[]> next(List<double[]> before, List<double[]> after) {
    double[] result = flat(after);
    if (weights.length == 0) {
      // The first pass mostly brings in the new year's exogenous values, so it is no guide.
      weights = new double[result.length];
      IntStream.range(0, slots.size())
          .forEach(
              k ->
                  IntStream.range(offsets[k], offsets[k + 1])
                      .forEach(
                          i ->
                              weights[i] =
                                  1 / Math.max(slots.get(k).leastSize, Math.abs(result[i]))));
      return after;
    }
    double[] residual = flat(before);
    for (int i = 0; i < residual.length; i++) {
      residual[i] = (result[i] - residual[i]) * weights[i];
    }
    if (lastResult.length > 0) {
      remember(difference(residual, lastResidual), difference(result, lastResult));
    }
    lastResidual = residual;
    lastResult = result;
    double[] mixed = result.clone();
    for (int m = 0; m < residualSteps.size(); m++) {
      subtract(mixed, dot(residualSteps.get(m), residual), resultSteps.get(m));
    }
    // A variable that drifts without end would be sent so far that its drift looks like rounding.
    if (!IntStream.range(0, mixed.length)
        .allMatch(i -> Math.abs(mixed[i] - result[i]) * weights[i] <= LONGEST_LEAP)) {
      forget();
      return after;
    }
    return IntStream.range(0, slots.size())
        .mapToObj(
            k ->
                Arrays.equals(mixed, offsets[k], offsets[k + 1], result, offsets[k], offsets[k + 1])
                    ? after.get(k)
                    : Arrays.copyOfRange(mixed, offsets[k], offsets[k + 1]))
        .toList();
  }

  private void remember(double[] residualStep, double[] resultStep) {
    if (residualSteps.size() == MEMORY) {
      forget();
    }
    double whole = Math.sqrt(dot(residualStep, residualStep));
    for (int m = 0; m < residualSteps.size(); m++) {
      double overlap = dot(residualSteps.get(m), residualStep);
      subtract(residualStep, overlap, residualSteps.get(m));
      subtract(resultStep, overlap, resultSteps.get(m));
    }
    double length = Math.sqrt(dot(residualStep, residualStep));
    if (length > DEPENDENT * whole) {
      residualSteps.add(Arithmetic.vector(residualStep.length, i -> residualStep[i] / length));
      resultSteps.add(Arithmetic.vector(resultStep.length, i -> resultStep[i] / length));
    }
  }

  private double[] flat(List<double[]> state) {
    double[] flat = new double[offsets[slots.size()]];
    for (int k = 0; k < slots.size(); k++) {
      System.arraycopy(state.get(k), 0, flat, offsets[k], offsets[k + 1] - offsets[k]);
    }
    return flat;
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

  private void forget() {
    residualSteps.clear();
    resultSteps.clear();
  }
}
