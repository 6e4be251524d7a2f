package iolift.equations.internal.matrices;

import iolift.databank.Variable;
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
  protected void define(Context model) {
    model.let("is_scrap", "sector == sector[scrap]");
    model.let("others_buy", "domestic_use[scrap] - equipment_demand[scrap]");
    model.let("net_supply", "base(domestic_use[scrap]) * gdp_real[-1] / base(gdp_real)");
    model.let("weight", "times(is_scrap, base(equipment_bridge)) * equipment_bridge_scale");
    model
        .forecast(
            "used_equipment_index",
            "(net_supply - others_buy) / (equipment_row_index[scrap] * sum(weight * equipment))")
        .history("1");
    MovingBridge.define(
        model, "equipment", "equipment_row_index * if(is_scrap, used_equipment_index, 1)");
  }
}
