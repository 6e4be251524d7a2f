package iolift.engine.internal;

import iolift.databank.InputException;
import iolift.engine.Equation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A block's equations in one run, with the variables that they touch. */
final class Step {
  private static final double[] NONE = {};

  final String block;
  final Stage stage;
  final Set<Slot> touched = new LinkedHashSet<>();
  final List<Writer> writers = new ArrayList<>();
  Equation equation = () -> {};

  /**
   * Arrays that a solution left as they were. While they stand, solving again would change nothing.
   */
  private double[][] settled = {};

  private int settledYear;

  Step(String block, Stage stage) {
    this.block = block;
    this.stage = stage;
  }

  void solveIfStale(int year) {
    double[][] now = arrays(year);
    // Arrays are compared by identity: one that is stored is never changed.
    if (settledYear != year
        || !Arrays.equals(now, settled)
        || writers.stream().anyMatch(Writer::hasOutsideInputs)) {
      run(year, equation::solve);
      settled = now;
      settledYear = Arrays.equals(now, arrays(year)) ? year : 0;
    }
  }

  private double[][] arrays(int year) {
    double[][] arrays = new double[touched.size()][];
    int k = 0;
    for (Slot slot : touched) {
      arrays[k++] = slot.has(year) ? slot.at(year) : NONE;
    }
    return arrays;
  }

  /** Runs some of the block's formulas, and names the block if they lack data. */
  void run(int year, Runnable formulas) {
    try {
      formulas.run();
    } catch (MissingValue e) {
      throw new InputException(
          "in "
              + year
              + " the block "
              + block
              + ", or a fix on it, needs data that are not there: "
              + e.getMessage(),
          e);
    }
  }
}
