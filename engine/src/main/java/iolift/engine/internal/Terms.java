package iolift.engine.internal;

import java.util.Map;

/** A {@link Relation} that can name the terms that its right side adds up. */
public interface Terms {
  Map<String, Double> terms(int cell);
}
