package iolift.fixes.internal;

import iolift.databank.Dimension;
import iolift.databank.InputException;
import iolift.databank.internal.Names;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Shape;
import iolift.databank.internal.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The model's own fixes and then a scenario's, checked against the model's variables. */
public final class FixSet {
  private final Map<String, List<BoundFix>> fixes = new HashMap<>();
  private final Map<String, Map<Integer, Double>> rhos = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Shape> variables;
  private final Groups groups;
  private final Problems problems = new Problems();

  private FixSet(Map<String, Shape> variables, Groups groups) {
    this.variables = variables;
    this.groups = groups;
  }

  /** Checks the files for a run over the given years, and reports all their errors at once. */
  public static FixSet of(
      List<FixFile> own,
      FixFile scenario,
      Map<String, Shape> variables,
      int firstYear,
      int lastYear) {
    FixSet set =
        new FixSet(
            variables, new Groups(Stream.concat(own.stream(), Stream.of(scenario)).toList()));
    // The model's fixes keep the model's groups, whatever a scenario calls its own.
    own.forEach(file -> set.add(file, new Groups(own)));
    set.add(scenario, set.groups);
    own.stream()
        .flatMap(file -> file.fixes.stream())
        .filter(fix -> fix.keyword() == Keyword.BASE)
        .forEach(
            fix ->
                set.problems.add(
                    fix.place(),
                    "the model's own fixes make the base run, so they cannot use 'base'"));
    set.problems.report();
    scenario.fixes.stream()
        .filter(fix -> fix.keyword() != Keyword.RHO)
        .forEach(fix -> set.checkYears(fix, firstYear, lastYear));
    return set;
  }

  private void add(FixFile file, Groups known) {
    file.errors.forEach(error -> problems.add(error.getKey(), error.getValue()));
    Set<String> names = new HashSet<>();
    for (Statement group : file.groups) {
      problems.attempt(
          group.place(),
          () -> {
            if (!names.add(Groups.name(group))) {
              throw new InputException("the group " + Groups.name(group) + " is defined twice");
            }
            checkGroup(Groups.name(group), group, known);
          });
    }
    List<BoundFix> earlier = new ArrayList<>();
    for (Fix fix : file.fixes) {
      problems.attempt(
          fix.place(),
          () -> {
            BoundFix bound =
                new BoundFix(
                    fix,
                    known.cells(
                        fix.variable(),
                        Names.lookUp("variable", fix.variable(), variables),
                        fix.target()));
            earlier.forEach(other -> refuseOverlap(other, bound));
            earlier.add(bound);
            if (fix.keyword() == Keyword.RHO) {
              Map<Integer, Double> byCell =
                  rhos.computeIfAbsent(fix.variable(), unused -> new HashMap<>());
              Arrays.stream(bound.cells())
                  .forEach(cell -> byCell.put(cell, fix.data().at(fix.data().first())));
            } else {
              fixes.computeIfAbsent(fix.variable(), unused -> new ArrayList<>()).add(bound);
            }
          });
    }
  }

  /** A group must make sense in some dimension. The error comes from the one that it fits best. */
  private void checkGroup(String name, Statement group, Groups known) {
    List<Dimension> dimensions =
        variables.values().stream()
            .flatMap(shape -> shape.dimensions().stream())
            .distinct()
            .sorted(
                Comparator.comparingLong(
                        (Dimension d) ->
                            -group.words().stream().filter(word -> d.find(word) >= 0).count())
                    .thenComparingInt(d -> -d.size())
                    .thenComparing(Dimension::name))
            .toList();
    List<InputException> failures = new ArrayList<>();
    for (Dimension dimension : dimensions) {
      try {
        known.members(":" + name, dimension);
        return;
      } catch (InputException e) {
        failures.add(e);
      }
    }
    throw failures.isEmpty()
        ? new InputException("this model has no dimension to make a group of")
        : failures.get(0);
  }

  private void refuseOverlap(BoundFix earlier, BoundFix later) {
    Fix a = earlier.fix();
    Fix b = later.fix();
    int year = Math.max(a.data().first(), b.data().first());
    if (a.keyword() != b.keyword()
        || !a.variable().equals(b.variable())
        || !a.data().covers(year)
        || !b.data().covers(year)) {
      return;
    }
    for (int cell : later.cells()) {
      if (Arrays.binarySearch(earlier.cells(), cell) >= 0) {
        throw new InputException(
            Names.lookUp("variable", b.variable(), variables).label(b.variable(), cell)
                + " already has a "
                + b.keyword().word()
                + " fix"
                + (b.keyword() == Keyword.RHO ? "" : " in " + year)
                + ", at "
                + a.place());
      }
    }
  }

  private void checkYears(Fix fix, int firstYear, int lastYear) {
    Schedule data = fix.data();
    if (data.last() < firstYear || data.first() > lastYear) {
      warnings.add(
          fix.place()
              + ": this fix has no effect: its years, "
              + data.first()
              + "-"
              + data.last()
              + ", lie outside the run, "
              + firstYear
              + "-"
              + lastYear);
    } else if (data.first() < firstYear) {
      warnings.add(
          fix.place()
              + ": years before "
              + firstYear
              + " are history, which this fix does not change");
    }
  }

  /** A variable's fixes other than {@code rho}, in the order in which they apply. */
  public List<BoundFix> on(String variable) {
    return List.copyOf(fixes.getOrDefault(variable, List.of()));
  }

  /** The factors of a variable's {@code rho} fixes, by cell. */
  public Map<Integer, Double> rho(String variable) {
    return Map.copyOf(rhos.getOrDefault(variable, Map.of()));
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
