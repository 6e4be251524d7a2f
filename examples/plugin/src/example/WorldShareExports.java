package example;

import iolift.engine.Binding;
import iolift.engine.Equation;
import iolift.engine.EquationModule;
import iolift.engine.Result;
import iolift.engine.Value;

/** Each sector keeps its share of foreign markets: exports = base exports * D / base D. */
public final class WorldShareExports implements EquationModule {
  @Override
  public String block() {
    return "exports";
  }

  @Override
  public String name() {
    return "world_share";
  }

  @Override
  public String description() {
    return "Exports grow with foreign demand, whatever their prices";
  }

  @Override
  public Equation bind(Binding model) {
    Value demand = model.reads("foreign_demand");
    Result exports = model.writes("exports");
    return () -> exports.set(sector -> exports.base(sector) * demand.now() / demand.base());
  }
}
