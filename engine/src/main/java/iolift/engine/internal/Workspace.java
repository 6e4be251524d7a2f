package iolift.engine.internal;

import iolift.databank.Dimension;
import iolift.databank.InputException;
import iolift.databank.internal.Names;
import iolift.databank.internal.Problems;
import iolift.engine.Binding;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The state of one run: its values, its year, and the modules bound to them. */
public final class Workspace {
  private static final String EXOGENOUS = "exogenous";

  /** A block's equations, with the stage that they are solved in. */
  record Step(String block, Stage stage, Equation equation) {
    void solve(int year) {
      try {
        equation.solve();
      } catch (MissingValue e) {
        throw new InputException(
            "in "
                + year
                + " the block "
                + block
                + " needs data that are not there: "
                + e.getMessage(),
            e);
      }
    }
  }

  private final Model model;
  private final Map<String, Slot> slots;
  private final Map<String, Writer> writers = new LinkedHashMap<>();
  private final Map<String, String> readers = new LinkedHashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private Movement movement = new Movement();
  private int year;

  Workspace(Model model, Map<String, Slot> slots) {
    this.model = model;
    this.slots = slots;
    this.year = model.definition().lastDataYear();
  }

  /** Binds every block, and refuses a variable with two writers or none. */
  Workspace bindAll() {
    Problems problems = new Problems();
    String file = model.folder().resolve(Definition.FILE).toString();
    for (String name : model.definition().exogenous()) {
      problems.attempt(
          file,
          () -> {
            Result held = binding(EXOGENOUS).writes(name);
            steps.add(new Step(EXOGENOUS, Stage.DEMAND, () -> held.set(held::base)));
          });
    }
    for (Definition.Block block : model.definition().blocks()) {
      problems.attempt(
          block.place() + ": block " + block.name(),
          () -> {
            try {
              steps.add(
                  new Step(
                      block.name(),
                      block.stage(),
                      model.module(block.name()).bind(binding(block.name()))));
            } catch (MissingValue e) {
              throw new InputException(String.valueOf(e.getMessage()), e);
            }
          });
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

  /** A view of this workspace for the given block. */
  public Binding binding(String block) {
    return new Binding() {
      @Override
      public Value reads(String variable) {
        readers.putIfAbsent(variable, block);
        return data(variable);
      }

      @Override
      public Result writes(String variable) {
        Writer writer = new Writer(slot(variable), Workspace.this, block);
        Writer other = writers.putIfAbsent(variable, writer);
        if (other != null) {
          throw new InputException(variable + " has two writers: " + other.block + " and " + block);
        }
        return writer;
      }

      @Override
      public Value data(String variable) {
        return new Reader(slot(variable), Workspace.this);
      }

      @Override
      public boolean has(String variable) {
        return slots.containsKey(variable);
      }

      @Override
      public Dimension dimension(String name) {
        return model.databank().dimension(name);
      }

      @Override
      public int year() {
        return year;
      }

      @Override
      public int lastDataYear() {
        return Workspace.this.lastDataYear();
      }

      @Override
      public <T> T file(String relativePath, Class<T> type, Function<Path, T> reader) {
        return model.file(relativePath, type, reader);
      }
    };
  }

  private Slot slot(String name) {
    return Names.lookUp("variable", name, slots);
  }

  public void moveTo(int newYear) {
    year = newYear;
  }

  int year() {
    return year;
  }

  int lastDataYear() {
    return model.definition().lastDataYear();
  }

  Collection<Writer> writers() {
    return writers.values();
  }

  List<Step> steps() {
    return steps;
  }

  Movement movement() {
    return movement;
  }

  /** Solves some steps once, and returns how far they moved their variables. */
  Movement sweep(List<Step> some) {
    movement = new Movement();
    some.forEach(step -> step.solve(year));
    return movement;
  }
}
