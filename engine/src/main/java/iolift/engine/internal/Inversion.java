package iolift.engine.internal;

import iolift.engine.internal.vector.Loops;
import java.util.Arrays;

/**
 * The Leontief inverse of a small table, by Gauss-Jordan elimination. A year's many solutions are
 * then plain products, which take a third of the time of those from ojAlgo's LU.
 *
 * <p>No rows are swapped: in a productive table every pivot is positive (Hawkins and Simon's
 * condition).
 */
final class Inversion {
  /** Pivots are eliminated this many at a time, so that each row is gone through less often. */
  private static final int BLOCK = 4;

  /** A pivot below this, or above its inverse, could magnify rounding. */
  private static final double LEAST_PIVOT = 0.01;

  private Inversion() {}

  /** Turns the rows of A into those of the inverse of I - A, and says whether that was safe. */
  static boolean invert(double[][] rows) {
    for (int i = 0; i < rows.length; i++) {
      scale(rows[i], -1);
      rows[i][i] += 1;
    }
    double[] factors = new double[BLOCK];
    for (int from = 0; from < rows.length; from += BLOCK) {
      double[][] pivots = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + BLOCK));
      if (!reduce(pivots, from)) {
        return false;
      }
      for (int i = 0; i < rows.length; i++) {
        if (i < from || i >= from + BLOCK) {
          eliminate(rows[i], pivots, from, factors);
        }
      }
    }
    return true;
  }

  /** Eliminates within a block of rows, whose first pivot is in the column {@code from}. */
  private static boolean reduce(double[][] block, int from) {
    for (int k = 0; k < block.length; k++) {
      double pivot = block[k][from + k];
      if (!(pivot > LEAST_PIVOT && pivot < 1 / LEAST_PIVOT)) {
        return false;
      }
      block[k][from + k] = 1;
      scale(block[k], 1 / pivot);
      for (int i = 0; i < block.length; i++) {
        if (i != k) {
          double factor = -block[i][from + k];
          block[i][from + k] = 0;
          Loops.add(block[i], factor, block[k]);
        }
      }
    }
    return true;
  }

  private static void eliminate(double[] row, double[][] pivots, int from, double[] factors) {
    for (int k = 0; k < pivots.length; k++) {
      factors[k] = -row[from + k];
      row[from + k] = 0;
    }
    Loops.add(row, factors, pivots, pivots.length);
  }

  private static void scale(double[] row, double factor) {
    for (int j = 0; j < row.length; j++) {
      row[j] *= factor;
    }
  }
}
