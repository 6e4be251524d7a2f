package iolift.equations.internal.matrices;

import iolift.databank.Variable;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * The equipment bridge. Its row of used goods is negative, for business sells its old vehicles.
 * Nobody makes used goods, so that row is scaled until business sells what others buy, less a net
 * supply of scrap that keeps its base-year ratio to last year's real GDP.
 */
public final class EquipmentBridge extends Block {
  public EquipmentBridge() {
    super(
        "equipment_bridge",
        "used_goods",
        "The equipment bridge, which also clears the market for used goods",
        MovingBridge.scale("equipment", "industry"),
        Variable.scalar(
            "used_equipment_index",
            "ratio",
            "Sales of used equipment per unit of investment, against the base year"));
  }

  @Override
  protected Equation define(Context model) {
    int scrap = model.dimension("sector").index("scrap");
    Value rows = model.reads("equipment_row_index");
    Value equipment = model.reads("equipment");
    Value use = model.reads("domestic_use");
    Value supplied = model.reads("equipment_demand");
    Value gdp = model.reads("gdp_real");
    Result sales = model.writes("used_equipment_index").history(i -> 1);
    MovingBridge bridge =
        new MovingBridge(
            model,
            "equipment",
            lag -> {
              double[] weights = rows.cells(lag);
              weights[scrap] *= sales.lag(lag);
              return weights;
            });
    return Equation.inOrder(
        () -> {
          double othersBuy = use.now(scrap) - supplied.now(scrap);
          double netSupply = use.base(scrap) * gdp.lag(1) / gdp.base();
          sales.set(
              (netSupply - othersBuy) / (rows.now(scrap) * bridge.atBaseWeight(scrap, equipment)));
        },
        bridge);
  }
}
