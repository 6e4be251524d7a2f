package iolift.scenarios.internal.imported;

import iolift.engine.Binding;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;

/**
 * Primary inputs per unit of output: the base value, plus the wedge that a fix on a price needs.
 */
public final class TableCosts extends TableModule {
  public TableCosts() {
    super("unit_costs", "table", "Unit value added as in the table");
  }

  @Override
  public Equation bind(Binding model) {
    Value wedge = model.reads("price_wedge");
    Result valueAdded = model.writes("unit_value_added");
    return () -> valueAdded.set(j -> valueAdded.base(j) + wedge.now(j));
  }
}
