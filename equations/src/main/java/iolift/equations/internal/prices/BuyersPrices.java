package iolift.equations.internal.prices;

import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.investment.ConstructionByType;

/**
 * What buyers pay. A product's supply price mixes its domestic and import prices by the share of
 * imports in domestic use. Each kind of spending costs its bridge column at supply prices, and an
 * industry's structures cost what its construction types do.
 */
public final class BuyersPrices extends Block {
  public BuyersPrices() {
    super("buyers_prices", "bridges", "Supply prices, and the prices of spending categories");
  }

  @Override
  protected void define(Context model) {
    model.forecast("supply_price", "price + ratio(imports, domestic_use) * (landed_price - price)");
    model.forecast("category_price", "times(supply_price, consumption_bridge)");
    model.forecast("equipment_price", "times(supply_price, equipment_bridge)");
    model.forecast("ip_price", "times(supply_price, ip_bridge)");
    model.forecast("construction_price", "times(supply_price, construction_bridge)");
    ConstructionByType.letTypes(model);
    model.let(
        "mean_price", "over_types(construction_price * construction) / over_types(construction)");
    model.forecast("structures_price", "if(over_types(construction_type > 0) > 0, mean_price, 1)");
  }
}
