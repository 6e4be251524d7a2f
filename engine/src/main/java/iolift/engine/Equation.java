package iolift.engine;

import java.util.List;

/** Sets its results from the present values of what it reads. It is called many times a year. */
@FunctionalInterface
public interface Equation {
  void solve();

  /** Several equations, solved in order. */
  static Equation inOrder(Equation... equations) {
    List<Equation> all = List.of(equations);
    return () -> all.forEach(Equation::solve);
  }
}
