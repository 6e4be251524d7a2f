package iolift.equations.internal.core;

import iolift.databank.InputException;
import iolift.databank.internal.Names;
import iolift.databank.internal.Problems;
import iolift.equations.internal.spec.Coefficients;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where each line of a file of coefficients goes, so that names are looked up once for all runs.
 * Drawn coefficients have the same lines as the stored ones.
 */
final class Placement {
  private record Target(String equation, String term) {}

  private final Map<Target, Integer> targets = new LinkedHashMap<>();
  private final int[] targetOfLine;
  private final int[] memberOfLine;

  /** Refuses a file that does not fit the equations. */
  Placement(Coefficients file, Map<String, Behavior> behaviors) {
    List<Coefficients.Entry> lines = file.entries();
    targetOfLine = new int[lines.size()];
    memberOfLine = new int[lines.size()];
    Problems problems = new Problems();
    for (int k = 0; k < lines.size(); k++) {
      Coefficients.Entry line = lines.get(k);
      try {
        memberOfLine[k] =
            Names.lookUp("equation", line.equation(), behaviors)
                .assign(line.code(), line.term(), line.value());
        targetOfLine[k] =
            targets.computeIfAbsent(
                new Target(line.equation(), line.term()), unused -> targets.size());
      } catch (InputException e) {
        problems.add(
            line.place(),
            e.getMessage() + "; if the specification has changed, estimate the block again");
      }
    }
    behaviors
        .values()
        .forEach(behavior -> problems.attempt(file.file().toString(), behavior::requireComplete));
    problems.report();
  }

  void fill(Coefficients file, Map<String, Behavior> behaviors) {
    double[][] values =
        targets.keySet().stream()
            .map(
                target ->
                    Names.lookUp("equation", target.equation(), behaviors).values(target.term()))
            .toArray(double[][]::new);
    for (int k = 0; k < targetOfLine.length; k++) {
      values[targetOfLine[k]][memberOfLine[k]] = file.entries().get(k).value();
    }
  }
}
