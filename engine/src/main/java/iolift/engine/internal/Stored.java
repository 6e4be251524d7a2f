package iolift.engine.internal;

/** A variable's cells in one year, which may not have been worked out yet. */
interface Stored {
  /** Not a copy, and not to be changed. */
  double[] cells();
}
