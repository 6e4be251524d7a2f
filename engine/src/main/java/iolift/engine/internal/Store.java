package iolift.engine.internal;

import iolift.engine.internal.formula.Assignment;
import iolift.engine.internal.formula.Estimated;
import iolift.engine.internal.formula.Scaled;
import iolift.engine.internal.vector.Loops;
import iolift.engine.internal.vector.Op;
import iolift.fixes.internal.expression.Environment;
import org.jspecify.annotations.Nullable;

/** Gives a variable the result of its formula, by way of any fixes. */
final class Store extends ByHand {
  private final Step step;
  private final Writer writer;
  private final Assignment assignment;
  private final Op result;
  private final boolean plain;

  Store(Step step, Writer writer, Assignment assignment, Op result) {
    super(writer.workspace, 0, result);
    this.step = step;
    this.writer = writer;
    this.assignment = assignment;
    this.result = result;
    plain = writer.isPlain();
  }

  /** Unless there are fixes, the result is stored as it is. */
  @Override
  boolean readsUnseen() {
    return !plain;
  }

  boolean writes(Slot slot) {
    return writer.slot == slot;
  }

  @Override
  boolean feedsLoop() {
    return writer.slot.isNeeded();
  }

  @Override
  public void start() {
    double[] cells = scaled() == null ? result.values : new double[0];
    if (scaled() instanceof ScaledMatrix matrix && !matrix.isFinite()) {
      cells = matrix.cells();
    }
    int cell = Loops.firstNotFinite(cells);
    if (cell >= 0) {
      requireData(cell);
    }
    super.start();
  }

  /**
   * Evaluates one cell by the formula itself, which names any value that the data lack. This year's
   * values are not data: if one is not a number, its own equation is to blame.
   */
  void requireData(int cell) {
    step.run(workspace.year(), () -> evaluate(cell));
  }

  private void evaluate(int cell) {
    Environment run =
        (variable, year, i) -> {
          if (variable.equals(Estimated.FITTED)) {
            return 0;
          }
          return year == workspace.year()
              ? workspace.slot(variable).at(year)[i]
              : workspace.value(variable, year, i);
        };
    assignment.estimated().stream()
        .flatMap(equation -> equation.terms().stream())
        .forEach(term -> term.at(run, workspace.year(), cell));
    assignment.formula().at(run, workspace.year(), cell);
  }

  private @Nullable Multiplier scaled() {
    return assignment.formula() instanceof Scaled ? ((MatrixOp) result).matrix : null;
  }

  @Override
  public void compute() {
    Multiplier matrix = scaled();
    if (!plain) {
      step.run(
          workspace.year(),
          () -> writer.adoptSolution(matrix != null ? matrix.cells() : result.values.clone()));
    } else if (matrix != null) {
      writer.put(matrix);
    } else {
      writer.put(writer.slot.isMatrix ? result.values.clone() : result.values);
    }
  }
}
