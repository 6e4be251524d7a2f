package iolift.cli.plugin;

import iolift.engine.Binding;
import iolift.engine.Equation;
import iolift.engine.EquationModule;
import iolift.engine.Result;

/** A plug-in as a user would write it, against the public packages alone. */
public final class FrozenExports implements EquationModule {
  @Override
  public String block() {
    return "exports";
  }

  @Override
  public String name() {
    return "frozen";
  }

  @Override
  public String description() {
    return "Exports stay at their last actual values";
  }

  @Override
  public Equation bind(Binding model) {
    Result exports = model.writes("exports");
    return () -> exports.set(exports::base);
  }
}
