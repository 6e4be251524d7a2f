package iolift.equations.internal.core;

import iolift.databank.Variable;
import iolift.engine.Binding;
import iolift.engine.Equation;
import iolift.engine.EquationModule;
import java.util.List;

/** An equation module of this project, which may have a specification and estimated equations. */
public abstract class Block implements EquationModule {
  private final String block;
  private final String name;
  private final String description;
  private final List<Variable> variables;

  protected Block(String block, String name, String description, Variable... variables) {
    this.block = block;
    this.name = name;
    this.description = description;
    this.variables = List.of(variables);
  }

  /** Declares the block's variables and equations. */
  protected abstract Equation define(Context model);

  @Override
  public final Equation bind(Binding model) {
    return define(new Context(model, block));
  }

  /** The block's behavioral equations, reading from the given binding. */
  public final Context behaviors(Binding model) {
    Context context = new Context(model, block);
    define(context);
    return context;
  }

  @Override
  public final String block() {
    return block;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Variable> variables() {
    return variables;
  }
}
