package iolift.equations.internal.matrices;

import iolift.databank.Variable;
import iolift.equations.internal.core.Context;

/**
 * A bridge whose rows move: b(i,k) = base b(i,k) * row(i) * scale(k). The scale keeps a unit of
 * spending worth the same at last year's prices, so that spending stays a chained volume.
 */
final class MovingBridge {
  private MovingBridge() {}

  static Variable scale(String name, String dimension) {
    return Variable.vector(
        name + "_bridge_scale",
        dimension,
        "ratio",
        "Keeps each column of " + name + "_bridge a chained unit");
  }

  /** Adds the equations of NAME_bridge_scale and NAME_bridge, given the formula of the rows. */
  static void define(Context model, String name, String rows) {
    model.let("row", rows);
    model.let("scale", name + "_bridge_scale");
    model.let("bridge", name + "_bridge");
    model.let("before", "times(row[-1] * supply_price[-1], base(bridge))");
    model.let("after", "times(row * supply_price[-1], base(bridge))");
    model.forecast(name + "_bridge_scale", "scale[-1] * before / after").history("1");
    model.forecast(name + "_bridge", "scaled(base(bridge), row, scale)");
  }
}
