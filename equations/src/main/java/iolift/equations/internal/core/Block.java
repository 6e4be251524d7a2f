package iolift.equations.internal.core;

import iolift.databank.InputException;
import iolift.databank.Variable;
import iolift.databank.internal.Problems;
import iolift.engine.Binding;
import iolift.engine.Equation;
import iolift.engine.EquationModule;
import iolift.engine.internal.BlockBinding;
import iolift.engine.internal.Model;
import iolift.engine.internal.formula.FormulaBlock;
import iolift.equations.internal.spec.Coefficients;
import iolift.equations.internal.spec.EquationSpec;
import iolift.equations.internal.spec.Specification;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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
  protected abstract void define(Context model);

  /** The formulas are defined once, for all runs of a model. */
  @Override
  public final Equation bind(Binding run) {
    BlockBinding binding = (BlockBinding) run;
    Model model = binding.model();
    return binding.install(model.kept(block, FormulaBlock.class, () -> defined(model).formulas()));
  }

  /** The block's equations in a model, defined afresh. */
  public final Context defined(Model model) {
    Context context = new Context(model, this);
    define(context);
    context.finish();
    return context;
  }

  /** Whether the module has a specification and coefficients apart from the block's usual ones. */
  public boolean hasOwnFiles() {
    return false;
  }

  /** The name of the module's files, without folder or ending. */
  public final String fileName() {
    return hasOwnFiles() ? block + "." + name : block;
  }

  protected Specification specification(Context model) {
    return model.file(Specification.path(fileName()), Specification.class, this::readSpecification);
  }

  private Specification readSpecification(Path file) {
    if (hasOwnFiles() && !Files.exists(file)) {
      throw new InputException(
          file
              + ": the module "
              + name
              + " needs this file; copy it from a shipped model, then run: iolift estimate "
              + block);
    }
    return Specification.read(file);
  }

  /** Checks the specification against the block's estimated equations, given with their members. */
  protected void check(Specification file, Map<String, List<String>> members, Problems problems) {
    file.check(members, problems);
    Stream.concat(
            file.declarations().stream(),
            file.mainSections().values().stream()
                .filter(EquationSpec::isOwn)
                .map(EquationSpec::head))
        .forEach(
            line ->
                problems.add(
                    line.place(0),
                    "variables and formulas of your own belong in a file in the folder"
                        + " 'equations'"));
  }

  /** The file of estimated coefficients, within the model's folder. */
  public String coefficientsPath() {
    return Coefficients.path(fileName());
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
