package iolift.engine.internal;

import iolift.engine.internal.vector.Op;
import java.util.ArrayList;
import java.util.List;

/**
 * A run's equations, as one list of operations. A year's first pass does them all. Later passes do
 * only those that are moving and that the next pass depends on; the other moving ones wait until
 * the year has settled.
 */
final class Program {
  private final Op[] all;
  private final Slot[] slots;
  private final Dependence dependence;
  private Op[] loop = {};
  private Op[] rest = {};
  private boolean isLaterPass;

  Program(Workspace workspace, List<Step> steps, Slot[] slots) {
    Compilation compilation = new Compilation(workspace, true);
    steps.forEach(compilation::add);
    all = compilation.ops.toArray(Op[]::new);
    this.slots = slots;
    dependence = workspace.dependence;
  }

  void firstPass() {
    dependence.startFirstPass(slots);
    isLaterPass = false;
    for (Op op : all) {
      boolean moved = op.moving;
      op.start();
      if (op.moving != moved) {
        dependence.forget();
      }
    }
  }

  void laterPass() {
    if (dependence.hasNews()) {
      plan();
    }
    dependence.startLaterPass(slots);
    isLaterPass = true;
    for (Op op : loop) {
      op.compute();
    }
  }

  /** Does what the later passes left out. */
  void finish() {
    for (Op op : rest) {
      op.compute();
    }
  }

  /**
   * Stores the results that later passes compute but hand straight on, so that they can be
   * inspected.
   */
  void expose() {
    for (Op op : rest) {
      if (isLaterPass
          && op instanceof Store store
          && !store.readsUnseen()
          && store.inputs[0].needed) {
        store.compute();
      }
    }
  }

  /** Throws if a variable's formula needs data that are not there for the cell. */
  void requireData(Slot slot, int cell) {
    for (Op op : all) {
      if (op instanceof Store store && store.writes(slot)) {
        store.requireData(cell);
      }
    }
  }

  /**
   * Works back from the end of the pass. A moving operation is in the loop if it writes a variable
   * that feeds back or is read in the loop, if it is an input to one in the loop, or if it cannot
   * wait.
   */
  private void plan() {
    for (Op op : all) {
      op.needed = false;
    }
    boolean beforeLoopEnds = false;
    for (int k = all.length - 1; k >= 0; k--) {
      Op op = all[k];
      if (op.moving) {
        op.needed |= mustKeepItsPlace(op, beforeLoopEnds);
        beforeLoopEnds |= op.needed;
        if (op.needed) {
          need(op);
        }
      }
    }
    loop = moving(true);
    rest = moving(false);
  }

  private static boolean mustKeepItsPlace(Op op, boolean beforeLoopEnds) {
    // What reads a variable before its equation would get another value if it waited.
    for (Op input : op.inputs) {
      if (input instanceof Fetch fetch && fetch.early) {
        return true;
      }
    }
    // The same may hold for work whose reads cannot be seen, unless the whole loop comes before it.
    return op instanceof ByHand work
        && (work.feedsLoop() || (beforeLoopEnds && work.readsUnseen()));
  }

  private static void need(Op op) {
    for (Op input : op.inputs) {
      input.needed = true;
    }
    if (op instanceof Fetch fetch) {
      fetch.slot.readInLoop = true;
    }
  }

  private Op[] moving(boolean needed) {
    List<Op> chosen = new ArrayList<>();
    for (Op op : all) {
      if (op.moving && op.needed == needed && !(op instanceof Fetch fetch && !fetch.repeats())) {
        chosen.add(op);
      }
    }
    return chosen.toArray(Op[]::new);
  }
}
