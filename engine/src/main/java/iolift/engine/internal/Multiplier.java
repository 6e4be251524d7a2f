package iolift.engine.internal;

/** A matrix that never changes, and that can multiply vectors. */
interface Multiplier extends Stored {
  /** This matrix times a column vector. */
  double[] times(double[] column);

  /** A row vector times this matrix. */
  double[] rowTimes(double[] row);
}
