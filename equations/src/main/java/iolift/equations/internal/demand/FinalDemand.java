package iolift.equations.internal.demand;

import iolift.databank.Variable;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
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
  protected Equation define(Context model) {
    Value domestic = model.reads("domestic_demand");
    Value exports = model.reads("exports");
    Value imports = model.reads("imports");
    Result demand = model.writes("final_demand");
    Result unallocated = model.writes("unallocated_demand").history(i -> 0);

    return () -> {
      double[] allocated =
          Arithmetic.vector(
              demand.size(),
              i -> domestic.now(i) - unallocated.now(i) + exports.now(i) - imports.now(i));
      demand.set(allocated);
      unallocated.set(i -> demand.now(i) - allocated[i]);
    };
  }
}
