package iolift.equations.internal.core;

import iolift.databank.Dimension;
import iolift.databank.InputException;
import iolift.databank.internal.Aggregation;
import iolift.databank.internal.Names;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Shape;
import iolift.engine.Binding;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.engine.internal.BlockBinding;
import iolift.engine.internal.Matrix;
import iolift.equations.internal.spec.Coefficients;
import iolift.equations.internal.spec.EquationSpec;
import iolift.equations.internal.spec.Specification;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** A block's view of a run: the engine's binding, with the block's own files. */
public final class Context {
  private final BlockBinding binding;
  private final Block block;
  private final Map<String, Behavior> behaviors = new LinkedHashMap<>();
  private final Problems problems = new Problems();
  private boolean loaded;

  Context(Binding binding, Block block) {
    this.binding = (BlockBinding) binding;
    this.block = block;
  }

  public Value reads(String variable) {
    return binding.reads(variable);
  }

  public Result writes(String variable) {
    return binding.writes(variable);
  }

  public Value data(String variable) {
    return binding.data(variable);
  }

  public boolean has(String variable) {
    return binding.has(variable);
  }

  public Shape shape(String variable) {
    return Names.lookUp("variable", variable, binding.model().shapes());
  }

  public Dimension dimension(String name) {
    return binding.dimension(name);
  }

  public Aggregation aggregation(String fine, String coarse) {
    return derived(
        fine + " by " + coarse,
        Aggregation.class,
        () -> Aggregation.of(dimension(fine), dimension(coarse)));
  }

  /** Something immutable that follows from the model's data alone, made once for all runs. */
  private <T> T derived(String name, Class<T> type, Supplier<T> maker) {
    return binding.model().derived(name, type, maker);
  }

  /** The same equation, solved only once a year if all that it reads is steady within the year. */
  Equation resting(Equation equation) {
    return binding.resting(equation);
  }

  /** A matrix's value in the last data year. */
  public Matrix baseMatrix(String variable) {
    return derived(variable, Matrix.class, () -> Matrix.base(data(variable)));
  }

  /** For a history formula that needs a whole vector: finds it once a year, not once a cell. */
  public Supplier<double[]> oncePerYear(Supplier<double[]> vector) {
    Map<Integer, double[]> known = new HashMap<>();
    return () -> known.computeIfAbsent(year(), unused -> vector.get());
  }

  private record Codes(List<String> lowerCase) {}

  List<String> codes(Shape shape) {
    return shape.rank() == 0
        ? List.of("")
        : derived(
                shape.dimensions().get(0).name(),
                Codes.class,
                () ->
                    new Codes(
                        shape.dimensions().get(0).codes().stream()
                            .map(code -> code.toLowerCase(Locale.ROOT))
                            .toList()))
            .lowerCase();
  }

  /** Years since the last data year: negative in history. */
  public int elapsed() {
    return binding.year() - binding.lastDataYear();
  }

  public int year() {
    return binding.year();
  }

  public <T> T file(String path, Class<T> type, Function<Path, T> reader) {
    return binding.file(path, type, reader);
  }

  public Specification specification() {
    return block.specification(this);
  }

  /** A number from the block's specification, which must lie in a range. */
  public double parameter(String name, double low, double high) {
    return specification().parameter(name, low, high);
  }

  public Expressions expressions() {
    return new Expressions(binding, specification(), problems);
  }

  /** Errors in the block's file, all reported when the block has been defined. */
  public Problems problems() {
    return problems;
  }

  /** Starts an equation with one member. */
  public Behavior behavior(String name) {
    return behavior(name, new Shape(List.of()));
  }

  /** Starts an equation for each member of a dimension. */
  public Behavior behavior(String name, String dimension) {
    return behavior(name, new Shape(List.of(dimension(dimension))));
  }

  /** Every equation may use a constant and, where the model has one, the trend that levels off. */
  public Behavior behavior(String name, Shape shape) {
    Behavior behavior = new Behavior(name, shape, this).term("constant", () -> 1);
    if (binding.has("structural_time")) {
      Value time = reads("structural_time");
      behavior.term("trend", () -> time.now());
    }
    behaviors.put(name, behavior);
    return behavior;
  }

  public List<Behavior> behaviors() {
    return List.copyOf(behaviors.values());
  }

  /** Checks the specification against the equations, and adds the terms that it defines. */
  void finish() {
    if (!behaviors.isEmpty()) {
      Map<String, List<String>> members = new LinkedHashMap<>();
      behaviors.forEach((name, behavior) -> members.put(name, behavior.codes()));
      behaviors.values().forEach(expressions()::addTerms);
      // A specification that has passed for one run of a model passes for all.
      derived(
          block.block(),
          Specification.class,
          () -> {
            block.check(specification(), members, problems);
            problems.report();
            return specification();
          });
    }
    problems.report();
  }

  /** Starts from zero coefficients, for estimation, instead of the stored ones. */
  public void startEstimating() {
    loaded = true;
  }

  /** Whether the block has been estimated. */
  public boolean hasCoefficients() {
    return file(block.coefficientsPath(), Boolean.class, Files::exists);
  }

  /** Whether the present year is in a member's sample. */
  boolean isInSample(Behavior behavior, String code) {
    EquationSpec spec = specification().equation(behavior.name(), code);
    return year() >= spec.firstYear()
        && year() <= spec.lastYear(binding.model().definition().estimateTo());
  }

  /** Not done on binding, because a model that has yet to be estimated must load too. */
  void loadCoefficients() {
    if (!loaded) {
      load();
    }
  }

  private void load() {
    loaded = true;
    if (!hasCoefficients()) {
      throw new InputException(
          "the block "
              + block.block()
              + " has no "
              + block.coefficientsPath()
              + "; make it with: iolift estimate "
              + block.block()
              + " --model "
              + binding.model().folder());
    }
    Coefficients stored = file(block.coefficientsPath(), Coefficients.class, Coefficients::read);
    derived(block.block(), Placement.class, () -> new Placement(stored, behaviors))
        .fill(stored, behaviors);
  }
}
