package iolift.fixes.internal;

import iolift.databank.InputException;
import iolift.databank.internal.Arithmetic;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A fix whose target has been looked up. It holds no state, so applying it twice does no more. */
public final class BoundFix {
  private final Fix fix;
  private final int[] cells;

  BoundFix(Fix fix, int[] cells) {
    this.fix = fix;
    this.cells = cells;
  }

  Fix fix() {
    return fix;
  }

  int[] cells() {
    return cells;
  }

  /** Changes {@code values}, an equation's fresh result, if the fix acts in this year. */
  public void apply(double[] values, FixContext run) {
    if (!fix.data().covers(run.year())) {
      return;
    }
    double data = fix.data().at(run.year());
    switch (fix.keyword()) {
      case MUL -> Arrays.stream(cells).forEach(cell -> values[cell] *= data);
      case BASE -> Arrays.stream(cells).forEach(cell -> values[cell] = data * run.inBaseRun(cell));
      case CTA -> addToSum(values, data, run.year());
      case OVR -> setSum(values, data, run.year());
      case GRO -> setSum(values, grown(run), run.year());
      case RHO -> throw new IllegalStateException("rho acts through the equation's error");
    }
  }

  /**
   * Growth is counted from the year before the fix, so a later fix on top of it cannot compound.
   */
  private double grown(FixContext run) {
    int start = Math.max(fix.data().first() - 1, run.lastDataYear());
    double level = sum(cell -> run.past(start, cell));
    for (int year = start + 1; year <= run.year(); year++) {
      level *= 1 + fix.data().at(year) / 100;
    }
    return level;
  }

  private void setSum(double[] values, double total, int year) {
    if (cells.length == 1) {
      values[cells[0]] = total;
    } else {
      addToSum(values, total - sum(cell -> values[cell]), year);
    }
  }

  /** Spreads by absolute size, which moves every element the same way even when signs are mixed. */
  private void addToSum(double[] values, double change, int year) {
    if (cells.length == 1 || change == 0) {
      values[cells[0]] += change;
      return;
    }
    double size = sum(cell -> Math.abs(values[cell]));
    if (size == 0) {
      throw new InputException(
          fix.place()
              + ": in "
              + year
              + " the fixed elements of "
              + fix.variable()
              + " are all zero, so a change cannot be spread among them; fix them one by one");
    }
    for (int cell : cells) {
      values[cell] += change * Math.abs(values[cell]) / size;
    }
  }

  private double sum(IntToDoubleFunction value) {
    return Arithmetic.sum(cells, value);
  }
}
