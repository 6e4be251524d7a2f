package iolift.engine.internal;

import iolift.databank.InputException;
import iolift.databank.internal.Names;
import iolift.databank.internal.Problems;
import iolift.engine.Equation;
import iolift.fixes.internal.expression.Environment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The state of one run: its values, its year, and the modules bound to them. */
public final class Workspace implements Environment {
  private static final String EXOGENOUS = "exogenous";

  /** Whether the present pass starts from the base run's solution. */
  boolean testingBase;

  final Dependence dependence = new Dependence();

  /** The solver for the latest A, which both identities use. */
  @Nullable Leontief leontief;

  private final Model model;
  private final Map<String, Slot> slots;
  private final Map<String, Writer> writers = new LinkedHashMap<>();
  private final Map<String, String> readers = new LinkedHashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final int origin;

  private int year;
  private boolean measuring = true;

  Workspace(Model model, Map<String, Slot> slots) {
    this.model = model;
    this.slots = slots;
    this.origin = model.definition().origin();
    moveTo(origin);
  }

  /** Binds every block, and refuses a variable with two writers or none. */
  Workspace bindAll() {
    Problems problems = new Problems();
    String file = model.folder().resolve(Definition.FILE).toString();
    for (String name : model.definition().exogenous()) {
      problems.attempt(
          file,
          () ->
              bind(
                  EXOGENOUS,
                  Stage.DEMAND,
                  binding -> {
                    Writer given = (Writer) binding.writes(name);
                    IntFunction<double[]> data = model.given(name);
                    binding.keepsNoState();
                    return () -> given.adopt(data.apply(year));
                  }));
    }
    for (Definition.Block block : model.definition().blocks()) {
      try {
        bind(block.name(), block.stage(), model.module(block.name())::bind);
      } catch (InputException | MissingValue e) {
        // A module that reads a file of its own gives the place itself.
        String message = String.valueOf(e.getMessage());
        if (message.startsWith(model.folder().toString())) {
          throw new InputException(message, e);
        }
        problems.add(block.place(), "block " + block.name() + ": " + message);
      }
    }
    problems.report();
    readers.forEach(
        (name, block) -> {
          if (!writers.containsKey(name)) {
            problems.add(
                file,
                "the block "
                    + block
                    + " reads "
                    + name
                    + ", but no block writes it and it is not exogenous");
          }
        });
    problems.report();
    return this;
  }

  private void bind(String block, Stage stage, Function<BlockBinding, Equation> module) {
    Step step = new Step(block, stage);
    step.equation = module.apply(new BlockBinding(this, step));
    steps.add(step);
  }

  /** Whether it can serve another run. A plug-in's equations are promised one run only. */
  boolean isReusable() {
    return steps.stream().allMatch(step -> step.reusable);
  }

  /** Forgets all that a run has solved or learned. */
  void clear() {
    slots.values().forEach(Slot::clear);
    dependence.forget();
  }

  /** A view of this workspace for evaluating a block's formulas by hand. */
  public BlockBinding binding(String block) {
    return new BlockBinding(this, new Step(block, Stage.ACCOUNTS));
  }

  void noteReader(String variable, String block) {
    readers.putIfAbsent(variable, block);
  }

  Writer addWriter(String variable, String block) {
    Writer writer = new Writer(slot(variable), this, block);
    Writer other = writers.putIfAbsent(variable, writer);
    if (other != null) {
      throw new InputException(variable + " has two writers: " + other.block + " and " + block);
    }
    return writer;
  }

  Slot slot(String name) {
    Slot slot = slots.get(name);
    return slot != null ? slot : Names.lookUp("variable", name, slots);
  }

  @Override
  public double value(String variable, int when, int cell) {
    if (!maySee(when)) {
      throw new MissingValue(variable, when);
    }
    return when == year ? present(slot(variable), cell) : slot(variable).at(when, cell);
  }

  /** In a run over past years the slots hold later data, which a forecast must not see. */
  boolean maySee(int when) {
    return measuring || when <= year;
  }

  /**
   * The year of a date that is a year if it is positive, and otherwise counts from the present one.
   */
  int yearAt(int date) {
    return date > 0 ? date : year + date;
  }

  double present(Slot slot, int cell) {
    noteRead(slot);
    return slot.at(year, cell);
  }

  void noteRead(Slot slot) {
    if (slot.isWatched()) {
      dependence.read(slot);
    }
  }

  /** Goes to a year in which equations are evaluated, but their results are not stored. */
  public void moveTo(int newYear) {
    year = newYear;
    measuring = true;
    dependence.stop();
    slots.values().forEach(slot -> slot.enter(newYear));
  }

  /** Goes to a year that is to be solved. */
  void open(int newYear) {
    moveTo(newYear);
    measuring = false;
  }

  /** Finds each equation's error in the last data year. */
  void measureErrors() {
    moveTo(origin);
    for (Step step : steps) {
      for (Writer writer : step.writers) {
        double[] result = writer.error.needsResult() ? step.evaluate(writer) : new double[0];
        step.run(origin, () -> writer.error.measure(writer, result));
      }
    }
  }

  boolean isMeasuring() {
    return measuring;
  }

  int year() {
    return year;
  }

  int lastDataYear() {
    return origin;
  }

  Model model() {
    return model;
  }

  Collection<Writer> writers() {
    return writers.values();
  }

  Writer writer(String variable) {
    return Names.lookUp("variable", variable, writers);
  }

  List<Step> steps() {
    return steps;
  }
}
