package iolift.fixes.internal.expression;

/** Where an expression gets its variables' values. */
@FunctionalInterface
public interface Environment {
  double value(String variable, int year, int cell);
}
