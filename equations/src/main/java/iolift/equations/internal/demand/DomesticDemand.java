package iolift.equations.internal.demand;

import static iolift.equations.internal.core.Formulas.times;

import iolift.databank.Variable;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.List;
import java.util.function.Supplier;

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
  protected Equation define(Context model) {
    Supplier<double[]> consumption = bridged(model, "consumption_bridge", "consumption");
    Supplier<double[]> equipment = bridged(model, "equipment_bridge", "equipment");
    Supplier<double[]> construction = bridged(model, "construction_bridge", "construction");
    Supplier<double[]> intellectual = bridged(model, "ip_bridge", "intellectual_property");
    Supplier<double[]> intermediate = bridged(model, "coefficients", "output");
    Value governmentBridge = model.reads("government_bridge");
    List<Value> government =
        model.dimension("government_component").codes().stream().map(model::reads).toList();
    Supplier<double[]> purchases =
        () ->
            times(
                governmentBridge,
                Arithmetic.vector(government.size(), k -> government.get(k).now()));
    Value inventories = model.reads("inventory_change");
    Value unallocated = model.reads("unallocated_demand");
    Value finalDemand = model.reads("final_demand");
    Value output = model.reads("output");
    Value exports = model.reads("exports");
    Value imports = model.reads("imports");
    Supplier<double[]> pastEquipment = model.oncePerYear(equipment);
    Supplier<double[]> pastPurchases = model.oncePerYear(purchases);
    Result equipmentDemand = model.writes("equipment_demand").history(i -> pastEquipment.get()[i]);
    Result governmentDemand =
        model.writes("government_demand").history(i -> pastPurchases.get()[i]);
    Result demand =
        model
            .writes("domestic_demand")
            .history(i -> finalDemand.now(i) - exports.now(i) + imports.now(i));
    Result use =
        model.writes("domestic_use").history(i -> output.now(i) - exports.now(i) + imports.now(i));

    return () -> {
      equipmentDemand.set(equipment.get());
      governmentDemand.set(purchases.get());
      double[] consumed = consumption.get();
      double[] built = construction.get();
      double[] created = intellectual.get();
      demand.set(
          i ->
              consumed[i]
                  + equipmentDemand.now(i)
                  + built[i]
                  + created[i]
                  + governmentDemand.now(i)
                  + inventories.now(i)
                  + unallocated.now(i));
      double[] inputs = intermediate.get();
      use.set(i -> inputs[i] + demand.now(i));
    };
  }

  private static Supplier<double[]> bridged(Context model, String matrix, String vector) {
    Value bridge = model.reads(matrix);
    Value spending = model.reads(vector);
    return () -> times(bridge, spending.cells());
  }
}
