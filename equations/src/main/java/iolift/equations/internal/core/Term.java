package iolift.equations.internal.core;

import java.util.function.IntToDoubleFunction;

/** One term of a {@link Behavior}: a regressor, and its coefficient for each member. */
final class Term {
  final IntToDoubleFunction formula;
  final double[] coefficients;
  private final boolean common;
  private final double[] parts;

  /** {@code common} says that the regressor is the same for every member. */
  Term(IntToDoubleFunction formula, boolean common, int members) {
    this.formula = formula;
    this.common = common;
    coefficients = new double[members];
    parts = new double[members];
  }

  boolean isUsed() {
    for (double coefficient : coefficients) {
      if (coefficient != 0) {
        return true;
      }
    }
    return false;
  }

  /** The coefficient times the regressor. */
  double part(int member) {
    // An unused term is not evaluated: it may have no meaning for this member.
    return coefficients[member] == 0 ? 0 : coefficients[member] * formula.applyAsDouble(member);
  }

  /** Computes every member's part, for {@link #addTo}. */
  void update() {
    double shared = common ? formula.applyAsDouble(0) : 0;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = common && coefficients[i] != 0 ? coefficients[i] * shared : part(i);
    }
  }

  void addTo(double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += parts[i];
    }
  }
}
