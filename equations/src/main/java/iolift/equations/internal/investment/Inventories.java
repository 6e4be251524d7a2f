package iolift.equations.internal.investment;

import iolift.databank.Variable;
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

  /** Adds the equation's terms, and the equations of any variables that they need. */
  abstract void addTerms(Context model, Behavior equation);

  @Override
  protected final void define(Context model) {
    model.identity("sales", "output + imports - inventory_change");
    Behavior equation =
        model
            .behavior("inventory_change", "sector")
            .explains("inventory_change / sales[-1]")
            .where("base(inventory_change) != 0");
    addTerms(model, equation);
    equation.determines("inventory_change", "fitted * sales[-1]");
  }
}
