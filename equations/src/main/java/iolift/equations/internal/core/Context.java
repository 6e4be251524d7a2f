package iolift.equations.internal.core;

import iolift.databank.Dimension;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Names;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Shape;
import iolift.engine.internal.Model;
import iolift.engine.internal.formula.Estimated;
import iolift.engine.internal.formula.FormulaBlock;
import iolift.equations.internal.spec.Specification;
import iolift.fixes.internal.expression.Formula;
import iolift.fixes.internal.expression.Selection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/**
 * Where a block writes its equations, in the order in which they are solved and in the {@link
 * Notation}.
 */
public final class Context {
  final Model model;
  final StoredCoefficients coefficients;
  private final Block block;
  private final Notation notation;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, Behavior> behaviors = new LinkedHashMap<>();
  private final Set<String> variables = new LinkedHashSet<>();
  private final Set<String> withoutWriter = new HashSet<>();
  private final Problems problems = new Problems();

  Context(Model model, Block block) {
    this.model = model;
    this.block = block;
    notation = new Notation(model, variables::add);
    coefficients = new StoredCoefficients(model, block, behaviors);
  }

  public Formula formula(String text) {
    return notation.parse(text);
  }

  /** Gives a formula a name, for the formulas that follow. Each reads it where it stands itself. */
  public void let(String name, String text) {
    let(name, formula(text));
  }

  public void let(String name, Formula meaning) {
    notation.let(name, meaning);
  }

  /** Names a number for each member of a dimension. */
  public void let(String name, String dimension, IntToDoubleFunction value) {
    Shape shape = new Shape(List.of(dimension(dimension)));
    double[] values = Arithmetic.vector(shape.size(), value);
    let(name, new Formula.Given(shape, () -> values));
  }

  /**
   * Names a function that gives each member of a dimension the sum of some of its argument's cells.
   */
  public void letSum(String function, String dimension, int[][] cells) {
    Shape shape = new Shape(List.of(dimension(dimension)));
    Selection selection = new Selection(cells);
    notation.let(function, x -> new Formula.Sums(shape, x, selection));
  }

  /** Names a number from the block's specification, which must lie in a range. */
  public double parameter(String name, double low, double high) {
    return parameter(specification(), name, low, high);
  }

  public double parameter(Specification file, String name, double low, double high) {
    double value = file.parameter(name, low, high);
    let(name, Formula.of(value));
    return value;
  }

  /** An equation that holds in the forecast. */
  public Rule forecast(String variable, String text) {
    return forecast(variable, formula(text));
  }

  public Rule forecast(String variable, Formula formula) {
    return add(new Rule(this, variable, formula, Optional.empty()));
  }

  /** An equation that holds in history too. */
  public Rule identity(String variable, String text) {
    Formula formula = formula(text);
    return forecast(variable, formula).history(formula);
  }

  /** An estimated equation, with its solution for the variable in terms of {@code fitted}. */
  public Rule estimated(String variable, Estimated equation, Formula solution) {
    return add(new Rule(this, variable, solution, Optional.of(equation)));
  }

  private Rule add(Rule rule) {
    rules.add(rule);
    return rule;
  }

  /** Starts an equation with one member. */
  public Behavior behavior(String name) {
    return behavior(name, Formula.SCALAR);
  }

  /** Starts an equation for each member of a dimension. */
  public Behavior behavior(String name, String dimension) {
    return behavior(name, new Shape(List.of(dimension(dimension))));
  }

  /** Every equation may use a constant and, where the model has one, the trend that levels off. */
  public Behavior behavior(String name, Shape shape) {
    Behavior behavior = new Behavior(name, shape, this).term("constant", Formula.of(1));
    if (has("structural_time")) {
      reads("structural_time");
      behavior.term("trend", "structural_time");
    }
    behaviors.put(name, behavior);
    return behavior;
  }

  public List<Behavior> behaviors() {
    return List.copyOf(behaviors.values());
  }

  /**
   * Says that a variable needs no writer, as far as this block goes. Call it before naming the
   * variable.
   */
  public void data(String variable) {
    if (variables.add(variable)) {
      withoutWriter.add(variable);
    }
  }

  /** Says that a variable must be written by some block, or be exogenous. */
  public void reads(String variable) {
    variables.add(variable);
    withoutWriter.remove(variable);
  }

  public boolean has(String variable) {
    return model.shapes().containsKey(variable);
  }

  public Shape shape(String variable) {
    return Names.lookUp("variable", variable, model.shapes());
  }

  public Dimension dimension(String name) {
    return model.databank().dimension(name);
  }

  public <T> T file(String path, Class<T> type, Function<Path, T> reader) {
    return model.file(path, type, reader);
  }

  public Specification specification() {
    return block.specification(this);
  }

  public Expressions expressions() {
    return new Expressions(this);
  }

  /** Errors in the block's file, all reported when the block has been defined. */
  public Problems problems() {
    return problems;
  }

  /** Starts from zero coefficients, for estimation, instead of the stored ones. */
  public void startEstimating() {
    coefficients.ignore();
  }

  /** Whether the block has been estimated. */
  public boolean hasCoefficients() {
    return coefficients.exist();
  }

  /** Checks the specification against the equations, and adds the terms that it defines. */
  void finish() {
    if (!behaviors.isEmpty()) {
      Map<String, List<String>> members = new LinkedHashMap<>();
      behaviors.forEach((name, behavior) -> members.put(name, behavior.codes()));
      behaviors.values().forEach(expressions()::addTerms);
      block.check(specification(), members, problems);
    }
    problems.report();
  }

  FormulaBlock formulas() {
    return new FormulaBlock(
        rules.stream().map(Rule::assignment).toList(),
        List.copyOf(variables),
        Set.copyOf(withoutWriter));
  }
}
