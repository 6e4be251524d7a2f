package iolift.engine.internal;

import iolift.engine.internal.vector.Op;
import iolift.fixes.internal.expression.Formula;

/**
 * Work that the engine cannot see into: a block written in Java, a fix, or a rare kind of formula.
 * What it reads is learned by watching.
 */
abstract class ByHand extends Op {
  final Workspace workspace;

  ByHand(Workspace workspace, int size, Op... inputs) {
    super(size, inputs);
    this.workspace = workspace;
  }

  @Override
  public void start() {
    workspace.dependence.begin(anyInputMoves());
    compute();
    moving = workspace.dependence.isMoving();
  }

  /** Whether it may read something other than its inputs. */
  boolean readsUnseen() {
    return true;
  }

  /** Whether it writes a variable that the next pass depends on. */
  boolean feedsLoop() {
    return false;
  }

  static ByHand of(Workspace workspace, Step step) {
    return new ByHand(workspace, 0) {
      @Override
      public void compute() {
        step.run(workspace.year(), step.equation);
      }

      @Override
      boolean feedsLoop() {
        return step.writers.stream().anyMatch(writer -> writer.slot.isNeeded());
      }
    };
  }

  /** Evaluates a formula cell by cell, at a date as {@link Fetch} takes it. */
  static ByHand of(Workspace workspace, Formula formula, int date) {
    return new ByHand(workspace, formula.shape().size()) {
      @Override
      public void compute() {
        for (int i = 0; i < values.length; i++) {
          try {
            values[i] = formula.at(workspace, workspace.yearAt(date), i);
          } catch (MissingValue e) {
            values[i] = Double.NaN;
          }
        }
      }
    };
  }
}
