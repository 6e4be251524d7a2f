package iolift.equations.internal.estimate;

import iolift.databank.InputException;
import iolift.engine.internal.MissingValue;
import iolift.engine.internal.Model;
import iolift.engine.internal.Workspace;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.spec.EquationSpec;
import iolift.estimation.internal.Sample;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Evaluates an equation's formulas in the years of a sample. */
record History(Workspace workspace, int lastDataYear, int estimateTo) {
  static History of(Model model) {
    int last = model.definition().lastDataYear();
    return new History(model.workspace(last), last, model.definition().estimateTo());
  }

  double[] reported(Behavior behavior, int member, EquationSpec spec) {
    return years(spec)
        .mapToDouble(
            year -> {
              workspace.moveTo(year);
              return behavior.reported(member);
            })
        .toArray();
  }

  /** Whether the member's data allow the equation throughout its sample. */
  boolean isUsable(Behavior behavior, int member, EquationSpec spec) {
    return naming(
        behavior,
        member,
        spec,
        () ->
            years(spec)
                .allMatch(
                    year -> {
                      workspace.moveTo(year);
                      return behavior.isUsable(member);
                    }));
  }

  Sample sample(Behavior behavior, int member, EquationSpec spec, List<String> regressors) {
    int[] years = years(spec).toArray();
    double[][] x = new double[years.length][];
    double[] y = new double[years.length];
    for (int t = 0; t < years.length; t++) {
      int year = years[t];
      workspace.moveTo(year);
      y[t] = finite("the dependent variable", year, behavior.dependent(member));
      x[t] =
          regressors.stream()
              .mapToDouble(
                  name -> finite("the regressor " + name, year, behavior.regressor(name, member)))
              .toArray();
      behavior.requireSound(member);
    }
    return new Sample(regressors, x, y);
  }

  private IntStream years(EquationSpec spec) {
    if (spec.lastYear(estimateTo) > lastDataYear) {
      throw new InputException("the sample ends after the last data year, " + lastDataYear);
    }
    return IntStream.rangeClosed(spec.firstYear(), spec.lastYear(estimateTo));
  }

  private static double finite(String what, int year, double value) {
    if (!Double.isFinite(value)) {
      throw new InputException(
          what
              + " has no value in "
              + year
              + ": it takes the log of a negative number or of zero, or divides by zero");
    }
    return value;
  }

  /** Runs a step, and names the equation in its errors. */
  <T> T naming(Behavior behavior, int member, EquationSpec spec, Supplier<T> step) {
    try {
      return step.get();
    } catch (MissingValue e) {
      throw error(behavior, member, spec, "there is a gap in the data: " + e.getMessage());
    } catch (InputException e) {
      throw error(behavior, member, spec, String.valueOf(e.getMessage()));
    }
  }

  static InputException error(Behavior behavior, int member, EquationSpec spec, String cause) {
    String code = behavior.codes().get(member);
    return new InputException(
        spec.place()
            + ": equation "
            + behavior.name()
            + (code.isEmpty() ? "" : " for " + code)
            + ": "
            + cause);
  }
}
