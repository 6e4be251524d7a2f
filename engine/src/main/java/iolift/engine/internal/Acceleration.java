package iolift.engine.internal;

import java.util.Arrays;

/** Anderson's method on one year's feedback variables, taken as one flat vector. */
final class Acceleration {
  /** The furthest that a cell is extrapolated, in multiples of its size. */
  private static final double LONGEST_LEAP = 10;

  private final Slot[] slots;
  private final int year;

  /** Which slots are accelerated: the feedback that has been seen to move, other than matrices. */
  private final boolean[] members;

  private double[] sizes = {};
  private Anderson anderson = new Anderson(LONGEST_LEAP);

  Acceleration(Slot[] slots, int year) {
    this.slots = slots;
    this.year = year;
    members = new boolean[slots.length];
  }

  /** Moves the slots on from a pass's result, given the cells that the pass started from. */
  void advance(double[][] before, double[][] after) {
    int length = 0;
    for (int k = 0; k < slots.length; k++) {
      members[k] |= slots[k].feedback && before[k] != after[k] && slots[k].shape.rank() < 2;
      length += members[k] ? slots[k].size : 0;
    }
    if (length != sizes.length) {
      restart(length, after);
    }
    double[] next = anderson.next(flat(before), flat(after), sizes);
    for (int k = 0, at = 0; k < slots.length; k++) {
      if (members[k]) {
        slots[k].store(year, Arrays.copyOfRange(next, at, at + slots[k].size));
        at += slots[k].size;
      }
    }
  }

  private void restart(int length, double[][] state) {
    anderson = new Anderson(LONGEST_LEAP);
    sizes = new double[length];
    for (int k = 0, at = 0; k < slots.length; k++) {
      for (int i = 0; members[k] && i < slots[k].size; i++) {
        sizes[at++] = Math.max(slots[k].leastSize, Math.abs(state[k][i]));
      }
    }
  }

  private double[] flat(double[][] state) {
    double[] flat = new double[sizes.length];
    for (int k = 0, at = 0; k < slots.length; k++) {
      if (members[k]) {
        System.arraycopy(state[k], 0, flat, at, slots[k].size);
        at += slots[k].size;
      }
    }
    return flat;
  }
}
