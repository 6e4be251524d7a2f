package iolift.engine.internal;

import iolift.databank.internal.Databank;
import java.util.List;

/**
 * A solved run.
 *
 * @param values every model variable, history included
 * @param iterations passes of the outer loop, for each forecast year
 */
public record Forecast(
    Databank values, int lastDataYear, List<Integer> iterations, List<String> warnings) {
  public int lastYear() {
    return lastDataYear + iterations.size();
  }
}
