package iolift.equations.internal.investment;

import iolift.databank.Variable;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * What the modules for inventories share. Each explains change / S(-1) by product, where sales S
 * are output plus imports, less the change itself.
 */
public abstract class Inventories extends Block {
  static final String UNIT = "$m, base-year prices";
  static final Variable SALES =
      Variable.vector(
          "sales", "sector", UNIT, "Output and imports, less the change in inventories");

  Inventories(String name, String description, Variable... variables) {
    super("inventories", name, description, variables);
  }

  /** Adds the equation's terms, and returns the equations of any variables that they need. */
  abstract Equation addTerms(Context model, Behavior equation, Value sales, Value change);

  @Override
  protected final Equation define(Context model) {
    Value output = model.reads("output");
    Value imports = model.reads("imports");
    Result change = model.writes("inventory_change");
    Result sales = model.writes("sales");
    Behavior equation =
        model
            .behavior("inventory_change", "sector")
            .explains(i -> change.now(i) / sales.lag(1, i))
            .where(i -> change.base(i) != 0);
    return Equation.inOrder(
        sales.identity(i -> output.now(i) + imports.now(i) - change.now(i)),
        addTerms(model, equation, sales, change),
        equation.determines(change, (i, z) -> z * sales.lag(1, i)));
  }
}
