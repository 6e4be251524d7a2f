package iolift.scenarios.internal.imported;

import iolift.engine.Binding;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;

/** The two ways to treat households: inside the model, as in Type II multipliers, or outside. */
public final class InducedConsumption {
  static final String BLOCK = "households";
  static final String VARIABLE = "induced_consumption";

  private InducedConsumption() {}

  /**
   * Consumption beyond the table's = propensity_to_consume * (income - the table's income), in the
   * table's prices. Income is total pay, or total value added if the table does not show pay.
   */
  public static final class FromIncome extends TableModule {
    public FromIncome() {
      super(BLOCK, "closed", "Consumption follows income");
    }

    @Override
    public Equation bind(Binding model) {
      Value propensity = model.reads("propensity_to_consume");
      Value income = model.reads(model.has("total_income") ? "total_income" : "gdp_real");
      Result induced = model.writes(VARIABLE);
      return () -> induced.set(i -> propensity.now(i) * (income.now() - income.base()));
    }
  }

  /** Consumption stays as in the table. */
  public static final class None extends TableModule {
    public None() {
      super(BLOCK, "open", "Consumption does not follow income");
    }

    @Override
    public Equation bind(Binding model) {
      Result induced = model.writes(VARIABLE);
      return () -> induced.set(i -> 0);
    }
  }
}
