package iolift.engine.internal;

import java.util.Map;

/** A {@link Relation} that can name the terms that its right side adds up. */
public interface Terms {
  Map<String, Double> terms(int cell);

  /** Every cell's right side, in a new array. It may cost much less than asking for each. */
  double[] rights();
}
