package iolift.estimation.internal.factor;

/** A number for each of the two stocks. */
public record Pair(double capital, double research) {
  static final Pair ZERO = new Pair(0, 0);

  Pair plus(double factor, Pair other) {
    return new Pair(capital + factor * other.capital, research + factor * other.research);
  }

  Pair minus(Pair other) {
    return plus(-1, other);
  }

  Pair times(double factor) {
    return new Pair(factor * capital, factor * research);
  }

  /** Element by element. */
  Pair times(Pair other) {
    return new Pair(capital * other.capital, research * other.research);
  }

  double dot(Pair other) {
    return capital * other.capital + research * other.research;
  }
}
