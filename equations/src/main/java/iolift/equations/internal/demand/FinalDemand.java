package iolift.equations.internal.demand;

import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * Final demand f = domestic demand + exports - imports. What a fix adds to f is booked as
 * unallocated domestic demand, so that GDP includes it.
 */
public final class FinalDemand extends Block {
  private static final String UNIT = "$m, base-year prices";

  public FinalDemand() {
    super(
        "final_demand",
        "sum",
        "Final demand, net of imports",
        Variable.vector(
            "unallocated_demand", "sector", UNIT, "Demand added by fixes on final_demand"),
        Variable.vector(
            "import_displacement", "sector", UNIT, "Imports displaced by fixes on output"));
  }

  @Override
  protected void define(Context model) {
    model.let("allocated", "domestic_demand - unallocated_demand + exports - imports");
    model.forecast("final_demand", "allocated");
    model.forecast("unallocated_demand", "final_demand - allocated").history("0");
  }
}
