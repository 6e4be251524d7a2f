package iolift.engine.internal;

import iolift.databank.InputException;
import iolift.engine.Equation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A block's equations in one run, with the variables that they touch. */
final class Step {
  final String block;
  final Stage stage;
  final Set<Slot> touched = new LinkedHashSet<>();
  final List<Writer> writers = new ArrayList<>();
  Equation equation = () -> {};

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

  boolean feedsBack() {
    for (Writer writer : writers) {
      if (writer.slot.feedback) {
        return true;
      }
    }
    return false;
  }
}
