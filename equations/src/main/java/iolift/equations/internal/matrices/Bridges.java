package iolift.equations.internal.matrices;

import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * Across-the-row trends of the three bridges, log row(i) = constant + trend * T, and the
 * consumption and construction bridges themselves. Wilson (2001), section 2.
 */
public final class Bridges extends Block {
  public Bridges() {
    super(
        "bridges",
        "trends",
        "Across-the-row trends in the bridge matrices",
        MovingBridge.scale("consumption", "category"),
        MovingBridge.scale("construction", "construction_type"));
  }

  @Override
  protected void define(Context model) {
    InputCoefficients.trend(model, "consumption_row");
    InputCoefficients.trend(model, "equipment_row");
    InputCoefficients.trend(model, "construction_row");
    MovingBridge.define(model, "consumption", "consumption_row_index");
    MovingBridge.define(model, "construction", "construction_row_index");
  }
}
