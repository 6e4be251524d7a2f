package iolift.engine;

/** Sets its results from the present values of what it reads. It is called many times a year. */
@FunctionalInterface
public interface Equation {
  void solve();

  /** Several equations, solved in order. */
  static Equation inOrder(Equation... equations) {
    Equation[] all = equations.clone();
    return () -> {
      for (Equation equation : all) {
        equation.solve();
      }
    };
  }
}
