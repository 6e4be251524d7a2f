package iolift.fixes.internal;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A fix's data by year. Gaps are interpolated linearly. */
final class Schedule {
  private final NavigableMap<Integer, Double> points;

  Schedule(NavigableMap<Integer, Double> points) {
    this.points = new TreeMap<>(points);
  }

  int first() {
    return points.firstKey();
  }

  int last() {
    return points.lastKey();
  }

  boolean covers(int year) {
    return year >= first() && year <= last();
  }

  double at(int year) {
    Map.Entry<Integer, Double> before = points.floorEntry(year);
    Map.Entry<Integer, Double> after = points.ceilingEntry(year);
    return before.getKey() == year
        ? before.getValue()
        : before.getValue()
            + (after.getValue() - before.getValue())
                * (year - before.getKey())
                / (after.getKey() - before.getKey());
  }
}
