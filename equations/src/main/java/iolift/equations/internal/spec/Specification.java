package iolift.equations.internal.spec;

import iolift.databank.InputException;
import iolift.databank.internal.Names;
import iolift.databank.internal.Numbers;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Statement;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A block's specification file: its parameters, and how each of its equations is estimated. */
public final class Specification {
  final Path file;
  final Map<String, Statement> parameters = new LinkedHashMap<>();

  /** For each equation, its main section and then those for some members. */
  final Map<String, List<EquationSpec>> equations = new LinkedHashMap<>();

  private Specification(Path file) {
    this.file = file;
  }

  public static String path(String block) {
    return "specifications/" + block + ".txt";
  }

  public static Specification read(Path file) {
    Specification specification = new Specification(file);
    new SpecificationParser(specification).parse(Statement.read(file));
    return specification;
  }

  /** A parameter that must lie in a range. */
  public double parameter(String name, double low, double high) {
    Statement line = parameters.get(name);
    if (line == null) {
      throw new InputException(file + ": the line 'parameter " + name + " VALUE' is missing");
    }
    double value = Numbers.parse(line.word(2));
    if (value < low || value > high) {
      throw new InputException(
          line.place()
              + ": "
              + name
              + " must lie between "
              + Numbers.exact(low)
              + " and "
              + Numbers.exact(high));
    }
    return value;
  }

  /** Checks the file's names against the block's equations, given with their regressors. */
  public void check(Map<String, Set<String>> regressors, Function<String, List<String>> members) {
    Problems problems = new Problems();
    regressors.keySet().stream()
        .filter(name -> !equations.containsKey(name))
        .forEach(
            name ->
                problems.add(file.toString(), "the section 'equation " + name + "' is missing"));
    equations.forEach(
        (name, sections) ->
            problems.attempt(
                sections.get(0).place,
                () -> {
                  Set<String> known = Names.lookUp("equation", name, regressors);
                  Set<String> used =
                      sections.stream()
                          .flatMap(section -> section.forms.stream())
                          .flatMap(form -> form.regressors().stream())
                          .collect(Collectors.toSet());
                  for (EquationSpec section : sections) {
                    section.mentions.forEach(
                        (regressor, place) -> {
                          if (!known.contains(regressor)) {
                            problems.add(
                                place,
                                "equation "
                                    + name
                                    + ": "
                                    + Names.unknown("regressor", regressor, known));
                          } else if (!used.contains(regressor)) {
                            problems.add(
                                place,
                                "equation "
                                    + name
                                    + ": "
                                    + regressor
                                    + " is not among the regressors; remove this line or add it to"
                                    + " them");
                          }
                        });
                    section.members.stream()
                        .filter(code -> !members.apply(name).contains(code))
                        .forEach(
                            code ->
                                problems.add(
                                    section.place,
                                    Names.unknown("member", code, members.apply(name))));
                  }
                }));
    problems.report();
  }

  /** How one member of an equation is estimated. A scalar's code is empty. */
  public EquationSpec equation(String name, String code) {
    return Names.lookUp("equation", name, equations).stream()
        .filter(section -> section.members.isEmpty() || section.members.contains(code))
        .reduce(EquationSpec::with)
        .orElseThrow();
  }
}
