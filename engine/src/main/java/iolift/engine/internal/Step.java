package iolift.engine.internal;

import iolift.databank.InputException;
import iolift.engine.Equation;
import iolift.engine.internal.formula.Assignment;
import iolift.engine.internal.vector.Loops;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A block's equations in one run, with the variables that they touch. */
final class Step {
  final String block;
  final Stage stage;
  final Set<Slot> touched = new LinkedHashSet<>();
  final List<Writer> writers = new ArrayList<>();

  /** The block's formulas. If it has none, it is solved by {@link #equation}. */
  final Map<Writer, Assignment> assignments = new LinkedHashMap<>();

  Equation equation = () -> {};

  /** Whether the equations are known to carry nothing from one run into another. */
  boolean reusable;

  Step(String block, Stage stage) {
    this.block = block;
    this.stage = stage;
  }

  /** Runs some of the block's formulas, and names the block if they lack data. */
  void run(int year, Equation formulas) {
    try {
      formulas.solve();
    } catch (MissingValue e) {
      throw new InputException(
          "in "
              + year
              + " the block "
              + block
              + ", or a fix on it, needs data that are not there: "
              + e.getMessage(),
          e);
    }
  }

  /**
   * An equation's result from the stored values, which stay as they are. It must not be estimated.
   */
  double[] evaluate(Writer writer) {
    Assignment assignment = assignments.get(writer);
    if (assignment == null) {
      run(writer.year(), equation);
      return writer.unfixed();
    }
    double[] cells = new Evaluator(writer.workspace, assignment.formula(), writer.size()).cells();
    int gap = Loops.firstNotFinite(cells);
    if (gap >= 0) {
      run(writer.year(), () -> assignment.formula().at(writer.workspace, writer.year(), gap));
    }
    return cells;
  }
}
