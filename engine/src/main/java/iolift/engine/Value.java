package iolift.engine;

/**
 * A variable in one run. Cells count from 0, row by row; a scalar has only cell 0. Asking for a
 * year that has no value is an error, never zero. The engine implements it; modules do not.
 */
public interface Value {
  int size();

  /** The value so many years before the year being solved. */
  double lag(int years, int cell);

  /** Whether there is a value so many years before the year being solved. */
  boolean has(int lag);

  /** A copy of all cells, so many years before the year being solved. */
  double[] cells(int lag);

  /** The value in the last data year. */
  double base(int cell);

  default double now(int cell) {
    return lag(0, cell);
  }

  default double now() {
    return lag(0, 0);
  }

  default double lag(int years) {
    return lag(years, 0);
  }

  default double base() {
    return base(0);
  }

  default double[] cells() {
    return cells(0);
  }
}
