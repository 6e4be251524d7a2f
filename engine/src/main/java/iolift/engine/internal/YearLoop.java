package iolift.engine.internal;

import iolift.databank.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Solves one year by passes over all its blocks, in the order of Wilson (2001), Appendix B. */
final class YearLoop {
  /**
   * A year is solved when a pass moves no cell that feeds back by more than this share of its size.
   */
  static final double TOLERANCE = 1e-10;

  private static final Logger LOG = LogManager.getLogger(YearLoop.class);
  private static final int MOST_PASSES = 500;

  private final Workspace workspace;
  private final Step[] steps;
  private final Slot[] slots;
  private final boolean accelerated;

  YearLoop(Workspace workspace, boolean accelerated) {
    this.workspace = workspace;
    this.accelerated = accelerated;
    steps =
        workspace.steps().stream()
            .sorted(Comparator.comparing(step -> step.stage))
            .toArray(Step[]::new);
    slots = workspace.writers().stream().map(writer -> writer.slot).toArray(Slot[]::new);
  }

  /**
   * Iterates from the present values, and returns the number of passes.
   *
   * @param fromBase whether they are the base run's solution. If a first pass confirms it, a shock
   *     that changes nothing keeps the base's very digits.
   */
  int solve(boolean fromBase) {
    double[][] start = state();
    if (accelerated) {
      try {
        return iterate(fromBase, true);
      } catch (SolveException e) {
        // An extrapolation can leave the region where the equations hold. Plain passes are safer.
        restore(start);
      }
    }
    return iterate(fromBase, false);
  }

  private int iterate(boolean fromBase, boolean accelerate) {
    int year = workspace.year();
    Movement moved = new Movement();
    Acceleration acceleration = new Acceleration(slots, year);
    for (int pass = 1; pass <= MOST_PASSES; pass++) {
      double[][] before = state();
      workspace.testingBase = fromBase && pass == 1;
      workspace.dependence.startPass(slots, pass == 1);
      int inLoop = stepsInLoop();
      moved = run(0, inLoop, pass, before);
      if (moved.largest() <= TOLERANCE) {
        moved = run(inLoop, steps.length, pass, before);
      }
      if (moved.largest() <= TOLERANCE) {
        // The values kept are those that the last pass confirmed, not the ones it produced.
        for (int k = 0; k < slots.length; k++) {
          if (slots[k].feedback || workspace.testingBase) {
            slots[k].store(year, before[k]);
          }
        }
        LOG.info("{}: solved in {} passes", year, pass);
        return pass;
      }
      // The first pass mostly brings in the new year, so it is no guide.
      if (accelerate && pass > 1) {
        acceleration.advance(before, state());
      }
    }
    throw failure("no convergence after " + MOST_PASSES + " passes: " + moved.describe());
  }

  /**
   * Blocks after the last one that feeds back only report, so they wait until the rest has settled.
   */
  private int stepsInLoop() {
    int count = steps.length;
    while (count > 0 && !steps[count - 1].feedsBack()) {
      count--;
    }
    return count;
  }

  /** Solves some of the blocks, and returns how far the pass has moved from {@code before}. */
  private Movement run(int from, int to, int pass, double[][] before) {
    try {
      for (int k = from; k < to; k++) {
        steps[k].run(workspace.year(), steps[k].equation);
      }
    } catch (Movement.NotFinite e) {
      throw failure("on pass " + pass + ", " + e.getMessage());
    }
    Movement moved = new Movement();
    for (int k = 0; k < slots.length; k++) {
      if (slots[k].feedback || workspace.testingBase) {
        moved.record(slots[k], before[k], workspace.year());
      }
    }
    return moved;
  }

  double[][] state() {
    double[][] state = new double[slots.length][];
    for (int k = 0; k < slots.length; k++) {
      state[k] = slots[k].at(workspace.year());
    }
    return state;
  }

  void restore(double[][] state) {
    for (int k = 0; k < slots.length; k++) {
      slots[k].store(workspace.year(), state[k]);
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
    List<String> found = new ArrayList<>();
    workspace.writers().forEach(writer -> found.addAll(writer.negatives()));
    return found;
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
