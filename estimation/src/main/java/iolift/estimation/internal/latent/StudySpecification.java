package iolift.estimation.internal.latent;

import iolift.databank.InputException;
import iolift.databank.internal.Names;
import iolift.databank.internal.Numbers;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Statement;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is fixed, what is estimated within which bounds and from where, and the settings. */
public final class StudySpecification {
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final String FILE = "specification.txt";
  private static final String INITIAL_VARIANCE = "initial_variance";
  private static final List<String> SETTINGS =
      List.of(
          INITIAL_VARIANCE,
          "perpetual_retention",
          "first_spill",
          "second_catch",
          "later_spill",
          "third_catch");

  /** An estimated parameter's bounds, and its value at the start of each search. */
  record Range(double low, double high, List<Double> starts) {}

  final Map<Parameter, Double> fixed = new EnumMap<>(Parameter.class);
  final Map<Parameter, Range> estimated = new EnumMap<>(Parameter.class);
  private final Map<String, Double> settings = new HashMap<>();
  private Timing timing = Timing.LAGGED;

  private StudySpecification() {}

  public static StudySpecification bundled() {
    StudySpecification specification = new StudySpecification();
    specification.apply(FILE, Bundle.text(FILE));
    return specification;
  }

  /** The bundled specification, with the lines of this text in place of its own. */
  public static StudySpecification amended(String file, String text) {
    StudySpecification specification = bundled();
    specification.apply(file, text);
    return specification;
  }

  public Timing timing() {
    return timing;
  }

  public double setting(String name) {
    return Names.lookUp("setting", name, settings);
  }

  public double initialVariance() {
    return setting(INITIAL_VARIANCE);
  }

  private void apply(String file, String text) {
    List<Statement> lines = Statement.parse(file, text, WORD);
    Statement.requireFormat(Path.of(file), lines, 1);
    Problems problems = new Problems();
    Set<String> seen = new HashSet<>();
    for (Statement line : lines.subList(1, lines.size())) {
      problems.attempt(
          line.place(),
          () -> {
            apply(line);
            String name = line.word(line.keyword().equals("timing") ? 0 : 1);
            if (!seen.add(name)) {
              throw new InputException(name + " is given twice");
            }
          });
    }
    problems.report();
    for (List<Parameter> pair :
        List.of(
            List.of(Parameter.CAPITAL_WEIGHT, Parameter.LABOR_WEIGHT),
            List.of(Parameter.OUTPUT_WEIGHT, Parameter.INVESTMENT_WEIGHT))) {
      if (highest(pair.get(0)) + highest(pair.get(1)) >= 1) {
        throw new InputException(
            file
                + ": "
                + pair.get(0).label()
                + " and "
                + pair.get(1).label()
                + " must add up to less than 1");
      }
    }
  }

  private double highest(Parameter parameter) {
    Range range = estimated.get(parameter);
    return range == null ? Objects.requireNonNull(fixed.get(parameter)) : range.high();
  }

  private void apply(Statement line) {
    switch (line.keyword()) {
      case "timing" ->
          timing = choice("timing", last(line, 1), Arrays.stream(Timing.values()), Timing::label);
      case "set" -> {
        String name = choice("setting", line.word(1), SETTINGS.stream(), Function.identity());
        Parameter.Domain domain =
            name.equals(INITIAL_VARIANCE) ? Parameter.Domain.POSITIVE : Parameter.Domain.FRACTION;
        settings.put(name, domain.require(name, Numbers.parse(last(line, 2))));
      }
      case "fix" -> {
        Parameter parameter = parameter(line);
        fixed.put(parameter, value(parameter, last(line, 2)));
        estimated.remove(parameter);
      }
      case "estimate" -> {
        Parameter parameter = parameter(line);
        estimated.put(parameter, range(parameter, line));
        fixed.remove(parameter);
      }
      default ->
          throw new InputException(
              Names.unknown(
                  "keyword", line.keyword(), List.of("estimate", "fix", "set", "timing")));
    }
  }

  private static Range range(Parameter parameter, Statement line) {
    double low = value(parameter, line.word(2));
    double high = value(parameter, line.word(3));
    List<Double> starts =
        IntStream.range(4, Math.max(5, line.size()))
            .mapToObj(k -> Numbers.parse(line.word(k)))
            .toList();
    if (low >= high || starts.stream().anyMatch(start -> start < low || start > high)) {
      throw new InputException(
          "write the lower bound, a higher upper bound, then starts between them");
    }
    return new Range(low, high, starts);
  }

  private static Parameter parameter(Statement line) {
    Parameter parameter =
        choice("parameter", line.word(1), Arrays.stream(Parameter.values()), Parameter::label);
    if (parameter.isOfInputPrice()) {
      throw new InputException(parameter.label() + " always comes from least squares");
    }
    return parameter;
  }

  private static double value(Parameter parameter, String text) {
    return parameter.domain.require(parameter.label(), Numbers.parse(text));
  }

  private static <T> T choice(
      String kind, String word, Stream<T> known, Function<T, String> label) {
    Map<String, T> byName = new LinkedHashMap<>();
    known.forEach(one -> byName.put(label.apply(one), one));
    return Names.lookUp(kind, word, byName);
  }

  private static String last(Statement line, int word) {
    if (line.size() > word + 1) {
      throw new InputException("the line should end before '" + line.word(word + 1) + "'");
    }
    return line.word(word);
  }
}
