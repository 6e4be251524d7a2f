package iolift.equations.internal.core;

import iolift.databank.Dimension;
import iolift.databank.internal.Aggregation;
import iolift.databank.internal.Names;
import iolift.databank.internal.Problems;
import iolift.engine.Binding;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.spec.Coefficients;
import iolift.equations.internal.spec.Specification;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A block's view of a run: the engine's binding, with the block's own files. */
public final class Context {
  private final Binding binding;
  private final String block;
  private final Map<String, Behavior> behaviors = new LinkedHashMap<>();
  private boolean loaded;

  Context(Binding binding, String block) {
    this.binding = binding;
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

  public Dimension dimension(String name) {
    return binding.dimension(name);
  }

  public Aggregation aggregation(String fine, String coarse) {
    return Aggregation.of(dimension(fine), dimension(coarse));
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
    return file(Specification.path(block), Specification.class, Specification::read);
  }

  /** A number from the block's specification, which must lie in a range. */
  public double parameter(String name, double low, double high) {
    return specification().parameter(name, low, high);
  }

  /** Starts an equation with one member. */
  public Behavior behavior(String name) {
    return add(name, List.of(""));
  }

  /** Starts an equation for each member of a dimension. */
  public Behavior behavior(String name, String dimension) {
    return add(name, dimension(dimension).codes());
  }

  /** Every equation may use a constant, and the trend that levels off in the forecast. */
  private Behavior add(String name, List<String> codes) {
    Value time = reads("structural_time");
    Behavior behavior =
        new Behavior(name, codes, this::loadCoefficients)
            .term("constant", i -> 1)
            .term("trend", i -> time.now());
    behaviors.put(name, behavior);
    return behavior;
  }

  public List<Behavior> behaviors() {
    return List.copyOf(behaviors.values());
  }

  /** Starts from zero coefficients, for estimation, instead of the stored ones. */
  public void startEstimating() {
    loaded = true;
  }

  /** Whether the block has been estimated. */
  public boolean hasCoefficients() {
    return file(Coefficients.path(block), Boolean.class, Files::exists);
  }

  /** Not done on binding, because a model that has yet to be estimated must load too. */
  private void loadCoefficients() {
    if (loaded) {
      return;
    }
    loaded = true;
    Coefficients stored = file(Coefficients.path(block), Coefficients.class, Coefficients::read);
    Problems problems = new Problems();
    for (Coefficients.Entry entry : stored.entries()) {
      problems.attempt(
          entry.place(),
          () ->
              Names.lookUp("equation", entry.equation(), behaviors)
                  .assign(entry.code(), entry.term(), entry.value()));
    }
    behaviors
        .values()
        .forEach(behavior -> problems.attempt(stored.file().toString(), behavior::requireComplete));
    problems.report();
  }
}
