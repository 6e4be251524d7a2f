package iolift.engine.internal;

import iolift.databank.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** The largest relative change of any cell of any variable since the last reset. */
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

  /** Says if anything changed. A change counts against the cell's size, now or a year ago. */
  boolean record(Slot changed, double[] before, double[] after, double[] lastYear) {
    boolean any = false;
    for (int i = 0; i < after.length; i++) {
      if (!Double.isFinite(after[i])) {
        throw new NotFinite(
            changed.shape.label(changed.name(), i) + " is " + after[i] + ", not a finite number");
      }
      double step = Math.abs(after[i] - before[i]);
      any |= step != 0;
      if (step > largest) {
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
    return any;
  }

  void include(Movement other) {
    if (other.largest > largest) {
      largest = other.largest;
      slot = other.slot;
      cell = other.cell;
      change = other.change;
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
