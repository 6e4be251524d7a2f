package iolift.equations.internal.matrices;

import iolift.engine.Equation;
import iolift.engine.Result;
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
  protected Equation define(Context model) {
    Result consumption = model.writes("consumption_row_index");
    Result construction = model.writes("construction_row_index");
    return Equation.inOrder(
        InputCoefficients.trend(model, "consumption_row", consumption),
        InputCoefficients.trend(model, "equipment_row", model.writes("equipment_row_index")),
        InputCoefficients.trend(model, "construction_row", construction),
        new MovingBridge(model, "consumption", consumption::cells),
        new MovingBridge(model, "construction", construction::cells));
  }
}
