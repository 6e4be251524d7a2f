package iolift.equations.internal.demand;

import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.stream.Collectors;

/**
 * Final purchases at home, by product: each kind of spending times its bridge, plus inventories
 * (Wilson 2001, equation 2). Domestic use adds intermediate demand, Aq.
 */
public final class DomesticDemand extends Block {
  private static final String UNIT = "$m, base-year prices";

  public DomesticDemand() {
    super(
        "domestic_demand",
        "bridges",
        "Spending carried to products by the bridge matrices",
        Variable.vector("equipment_demand", "sector", UNIT, "Products bought as equipment"),
        Variable.vector(
            "government_demand",
            "sector",
            UNIT,
            "Products bought by government, other than construction"),
        Variable.vector(
            "domestic_demand", "sector", UNIT, "Final purchases at home, imports included"),
        Variable.vector(
            "domestic_use",
            "sector",
            UNIT,
            "Intermediate and final purchases at home, imports included"));
  }

  @Override
  protected void define(Context model) {
    model.let("purchases", governmentPurchases(model));
    model.identity("equipment_demand", "times(equipment_bridge, equipment)");
    model.identity("government_demand", "times(government_bridge, purchases)");
    model
        .forecast(
            "domestic_demand",
            """
            government_demand + equipment_demand + inventory_change + unallocated_demand
              + times(consumption_bridge, consumption)
              + times(construction_bridge, construction)
              + times(ip_bridge, intellectual_property)
            """)
        .history("final_demand - exports + imports");
    model
        .forecast("domestic_use", "times(coefficients, output) + domestic_demand")
        .history("output - exports + imports");
  }

  /**
   * The formula of one vector of government's purchases, each of which is a variable of its own.
   */
  public static String governmentPurchases(Context model) {
    return model.dimension("government_component").codes().stream()
        .map(code -> code + " * (government_component == government_component[" + code + "])")
        .collect(Collectors.joining(" + "));
  }
}
