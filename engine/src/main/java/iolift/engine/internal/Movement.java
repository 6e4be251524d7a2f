package iolift.engine.internal;

import iolift.databank.internal.Numbers;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The largest relative change of any cell of some variables. */
final class Movement {
  private double largest;
  private @Nullable Slot slot;
  private int cell;
  private double change;

  /** An equation gave a value that is not a finite number. */
  static final class NotFinite extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotFinite(String message) {
      super(message);
    }
  }

  static void requireFinite(Slot slot, double[] values) {
    for (double value : slot.inUse(values)) {
      if (!Double.isFinite(value)) {
        int cell =
            IntStream.range(0, values.length)
                .filter(i -> !Double.isFinite(values[i]))
                .findFirst()
                .orElseThrow();
        throw new NotFinite(
            slot.shape.label(slot.name(), cell) + " is " + values[cell] + ", not a finite number");
      }
    }
  }

  /** A change counts against the cell's size, now or a year ago. */
  void record(Slot changed, double[] before, int year) {
    double[] after = changed.at(year);
    double[] lastYear = changed.has(year - 1) ? changed.at(year - 1) : before;
    for (int i = 0; after != before && i < after.length; i++) {
      double step = Math.abs(after[i] - before[i]);
      if (step > largest * Math.abs(after[i])) {
        double relative =
            step
                / Math.max(
                    changed.leastSize,
                    Math.max(
                        Math.abs(after[i]), Double.isNaN(lastYear[i]) ? 0 : Math.abs(lastYear[i])));
        if (relative > largest) {
          largest = relative;
          slot = changed;
          cell = i;
          change = after[i] - before[i];
        }
      }
    }
  }

  double largest() {
    return largest;
  }

  String describe() {
    return slot == null
        ? "nothing moves"
        : slot.shape.label(slot.name(), cell)
            + " still moves by "
            + Numbers.rounded(change, 3)
            + " a pass (relative residual "
            + Numbers.rounded(largest, 3)
            + ")";
  }
}
