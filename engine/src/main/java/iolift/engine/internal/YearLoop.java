package iolift.engine.internal;

import iolift.databank.InputException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Solves one year, in the nested loop of Wilson (2001), Appendix B. */
final class YearLoop {
  /** A year is solved when a whole pass moves no cell by more than this share of its size. */
  static final double TOLERANCE = 1e-10;

  private static final Logger LOG = LogManager.getLogger(YearLoop.class);
  private static final int MOST_PASSES = 500;
  private static final int MOST_INNER_SWEEPS = 20;

  /** An inner loop need not be exact while the outer one still moves. */
  private static final double INNER_REDUCTION = 0.5;

  private final Workspace workspace;
  private final Map<Stage, List<Step>> stages = new EnumMap<>(Stage.class);
  private final List<Slot> slots;

  YearLoop(Workspace workspace) {
    this.workspace = workspace;
    workspace
        .steps()
        .forEach(step -> stages.computeIfAbsent(step.stage, unused -> new ArrayList<>()).add(step));
    slots = workspace.writers().stream().map(writer -> writer.slot).toList();
  }

  /**
   * Iterates from the present values, and returns the number of passes.
   *
   * @param fromBase whether they are the base run's solution. If a first pass confirms it, a shock
   *     that changes nothing keeps the base's very digits.
   */
  int solve(boolean fromBase) {
    List<double[]> start = state();
    try {
      return iterate(fromBase, Optional.of(new Anderson(slots)));
    } catch (SolveException e) {
      // An extrapolation can leave the region where the equations hold. Plain passes are safer.
      restore(start);
      return iterate(fromBase, Optional.empty());
    }
  }

  private int iterate(boolean fromBase, Optional<Anderson> acceleration) {
    Movement moved = new Movement();
    for (int pass = 1; pass <= MOST_PASSES; pass++) {
      List<double[]> before = state();
      workspace.testingBase = fromBase && pass == 1;
      try {
        moved = pass();
      } catch (Movement.NotFinite e) {
        throw failure("on pass " + pass + ", " + e.getMessage());
      }
      if (moved.largest() <= TOLERANCE) {
        // The values kept are those that the last pass confirmed, not the ones it produced.
        restore(before);
        LOG.info("{}: solved in {} passes", workspace.year(), pass);
        return pass;
      }
      acceleration.ifPresent(anderson -> restore(anderson.next(before, state())));
    }
    throw failure("no convergence after " + MOST_PASSES + " passes: " + moved.describe());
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

  List<double[]> state() {
    return slots.stream().map(slot -> slot.at(workspace.year())).toList();
  }

  void restore(List<double[]> state) {
    for (int k = 0; k < slots.size(); k++) {
      slots.get(k).store(workspace.year(), state.get(k));
    }
  }

  void requireFeasible() {
    for (Writer writer : workspace.writers()) {
      if (!writer.wasSetThisYear()) {
        throw new InputException(
            "the block "
                + writer.block
                + " declares "
                + writer.slot.name()
                + " but did not set it in "
                + workspace.year());
      }
    }
    if (!negatives().isEmpty()) {
      throw failure("the solution is not feasible");
    }
  }

  private List<String> negatives() {
    return workspace.writers().stream().flatMap(writer -> writer.negatives().stream()).toList();
  }

  private SolveException failure(String cause) {
    List<String> negatives = negatives();
    int shown = Math.min(negatives.size(), 12);
    return new SolveException(
        workspace.year()
            + ": "
            + cause
            + (negatives.isEmpty()
                ? ""
                : "; below zero: " + String.join(", ", negatives.subList(0, shown)))
            + (negatives.size() > shown ? " and " + (negatives.size() - shown) + " more" : ""));
  }
}
