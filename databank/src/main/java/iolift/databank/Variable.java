package iolift.databank;

import java.util.List;

/**
 * What a variable is, apart from its values.
 *
 * @param dimensions none for a scalar, one name for a vector, and rows then columns for a matrix
 */
public record Variable(String name, List<String> dimensions, String unit, String description) {
  public Variable {
    dimensions = List.copyOf(dimensions);
  }

  public static Variable scalar(String name, String unit, String description) {
    return new Variable(name, List.of(), unit, description);
  }

  public static Variable vector(String name, String dimension, String unit, String description) {
    return new Variable(name, List.of(dimension), unit, description);
  }

  /** Whether the unit begins with "percent", so that runs differ in points. */
  public boolean isRate() {
    return unit.startsWith("percent");
  }
}
