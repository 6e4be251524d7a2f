package iolift.engine;

/**
 * A behavioral equation in the units in which it was estimated: left = right + error. The error of
 * the last data year decays by rho each year, so that the forecast starts without a jump.
 */
public interface Relation {
  /** The dependent variable, from the variables' present values. */
  double left(int cell);

  /** The equation's prediction of it. */
  double right(int cell);

  /** The variable's value at which the dependent variable equals {@code left}. */
  double solve(int cell, double left);

  /** The share of the error that is left after a year, unless a {@code rho} fix says otherwise. */
  double rho(int cell);

  /**
   * Whether the present year of history is in the cell's sample, so that its residual can be drawn.
   */
  default boolean isInSample(int cell) {
    return false;
  }
}
