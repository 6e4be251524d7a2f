package iolift.engine.internal;

import iolift.databank.InputException;
import iolift.databank.internal.Databank;
import iolift.databank.internal.Series;
import iolift.fixes.internal.FixFile;
import iolift.fixes.internal.FixSet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** Solves a model year by year, in the nested loop of Wilson (2001), Appendix B. */
public final class Solver {
  /** A year is solved when a whole pass moves no cell by more than this share of its size. */
  public static final double TOLERANCE = 1e-10;

  private static final Logger LOG = LogManager.getLogger(Solver.class);
  private static final int MOST_PASSES = 500;
  private static final int MOST_INNER_SWEEPS = 20;

  /** An inner loop need not be exact while the outer one still moves. */
  private static final double INNER_REDUCTION = 0.1;

  private final Workspace workspace;
  private final Map<Stage, List<Workspace.Step>> stages = new EnumMap<>(Stage.class);
  private final @Nullable Forecast base;

  private Solver(Workspace workspace, @Nullable Forecast base) {
    this.workspace = workspace;
    this.base = base;
    workspace
        .steps()
        .forEach(
            step -> stages.computeIfAbsent(step.stage(), unused -> new ArrayList<>()).add(step));
  }

  /** The base run: the model with its own fixes only. */
  public static Forecast base(Model model, int lastYear) {
    return run(model, FixFile.empty(), lastYear, null);
  }

  /** A scenario, as a change applied to a base run of the same model. */
  public static Forecast scenario(Model model, FixFile fixes, Forecast base) {
    return run(model, fixes, base.lastYear(), base);
  }

  private static Forecast run(
      Model model, FixFile scenario, int lastYear, @Nullable Forecast base) {
    FixSet fixes = model.fixes(scenario, lastYear);
    Workspace workspace = model.workspace(lastYear).bindAll();
    workspace.writers().forEach(writer -> writer.use(fixes, base));
    Solver solver = new Solver(workspace, base);
    List<String> warnings = new ArrayList<>(fixes.warnings());
    warnings.addAll(solver.measureErrors());
    List<Integer> iterations =
        IntStream.rangeClosed(workspace.lastDataYear() + 1, lastYear)
            .mapToObj(solver::solveYear)
            .toList();
    List<Series> series =
        workspace.writers().stream().map(writer -> writer.slot.series(lastYear)).toList();
    return new Forecast(
        new Databank(model.databank().dimensions(), series),
        workspace.lastDataYear(),
        iterations,
        List.copyOf(warnings));
  }

  /** Finds each equation's error in the last data year, and warns of rho fixes with none. */
  private List<String> measureErrors() {
    int year = workspace.lastDataYear();
    for (Workspace.Step step : workspace.steps()) {
      List<Writer> own =
          workspace.writers().stream().filter(writer -> writer.block.equals(step.block())).toList();
      new Workspace.Step(step.block(), step.stage(), () -> own.forEach(Writer::measureRelation))
          .solve(year);
      if (own.stream().anyMatch(Writer::needsMeasuring)) {
        step.solve(year);
      }
    }
    return workspace.writers().stream()
        .filter(Writer::hasIdleRho)
        .map(
            writer ->
                "the rho fix on "
                    + writer.slot.name()
                    + " has no effect: its equation has no error in "
                    + year)
        .toList();
  }

  private int solveYear(int year) {
    workspace.moveTo(year);
    workspace.writers().forEach(writer -> writer.startYear(guess(writer.slot, year)));
    Movement moved = new Movement();
    for (int pass = 1; pass <= MOST_PASSES; pass++) {
      List<double[]> before =
          workspace.writers().stream().map(writer -> writer.slot.at(year)).toList();
      try {
        moved = pass();
      } catch (Movement.NotFinite e) {
        throw failure(year, "on pass " + pass + ", " + e.getMessage());
      }
      // The slack on a first pass lets a shock that changes nothing keep the base's very digits.
      if (moved.largest() <= (pass == 1 && base != null ? 10 : 1) * TOLERANCE) {
        commit(year, before);
        LOG.info("{}: solved in {} passes", year, pass);
        return pass;
      }
    }
    throw failure(year, "no convergence after " + MOST_PASSES + " passes: " + moved.describe());
  }

  /** The base run's solution, or else last year's values. */
  private double[] guess(Slot slot, int year) {
    if (base != null) {
      return base.values().series(slot.name()).cells(year);
    }
    return slot.has(year - 1) ? slot.at(year - 1) : new double[slot.shape.size()];
  }

  private Movement pass() {
    Movement whole = new Movement();
    stages.forEach(
        (stage, steps) -> {
          Movement moved = workspace.sweep(steps);
          whole.include(moved);
          double enough = Math.max(TOLERANCE, INNER_REDUCTION * moved.largest());
          int sweeps = stage == Stage.OUTPUT || stage == Stage.PRICES ? MOST_INNER_SWEEPS : 1;
          for (int sweep = 1; sweep < sweeps && moved.largest() > enough; sweep++) {
            moved = workspace.sweep(steps);
            whole.include(moved);
          }
        });
    return whole;
  }

  /** Keeps the values that the last pass confirmed, rather than the ones it produced. */
  private void commit(int year, List<double[]> confirmed) {
    Iterator<double[]> values = confirmed.iterator();
    for (Writer writer : workspace.writers()) {
      if (!writer.wasSetThisYear()) {
        throw new InputException(
            "the block "
                + writer.block
                + " declares "
                + writer.slot.name()
                + " but did not set it in "
                + year);
      }
      writer.slot.store(year, values.next());
    }
    if (!negatives().isEmpty()) {
      throw failure(year, "the solution is not feasible");
    }
  }

  private List<String> negatives() {
    return workspace.writers().stream().flatMap(writer -> writer.negatives().stream()).toList();
  }

  private SolveException failure(int year, String cause) {
    List<String> negatives = negatives();
    int shown = Math.min(negatives.size(), 12);
    return new SolveException(
        year
            + ": "
            + cause
            + (negatives.isEmpty()
                ? ""
                : "; below zero: " + String.join(", ", negatives.subList(0, shown)))
            + (negatives.size() > shown ? " and " + (negatives.size() - shown) + " more" : ""));
  }
}
