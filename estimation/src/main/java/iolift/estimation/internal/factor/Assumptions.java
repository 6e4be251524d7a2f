package iolift.estimation.internal.factor;

import iolift.databank.InputException;
import iolift.databank.internal.Names;
import iolift.databank.internal.Numbers;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Statement;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The priors, bounds and assumed values: the bundled specification, and lines laid over it. */
public final class Assumptions {
  private static final Pattern WORD = Pattern.compile("=|[^\\s=]+");
  private static final Map<String, Coefficient> COEFFICIENTS =
      Arrays.stream(Coefficient.values())
          .collect(Collectors.toMap(Coefficient::label, c -> c, (a, b) -> a, TreeMap::new));

  /**
   * What is assumed of one coefficient.
   *
   * @param center the prior's mean, and where the search starts
   * @param deviation the prior's; infinite if there is none
   */
  public record Belief(double center, double deviation, double lower, double upper) {
    public boolean isFixed() {
      return lower == upper;
    }
  }

  private final Map<String, Double> parameters = new TreeMap<>();
  private final Map<Coefficient, Belief> beliefs = new EnumMap<>(Coefficient.class);

  private Assumptions() {}

  public static Assumptions bundled() {
    return new Assumptions().with("specification.txt", resource("specification.txt"), true);
  }

  /** These assumptions, changed by a user's lines. */
  public Assumptions with(String file, String text) {
    return with(file, text, false);
  }

  /** The same bounds and starting values. */
  public Assumptions withoutPriors() {
    Assumptions copy = with("", "");
    copy.beliefs.replaceAll(
        (c, old) -> new Belief(old.center, Double.POSITIVE_INFINITY, old.lower, old.upper));
    return copy;
  }

  Assumptions with(String file, String text, boolean declares) {
    Assumptions copy = new Assumptions();
    copy.parameters.putAll(parameters);
    copy.beliefs.putAll(beliefs);
    Problems problems = new Problems();
    for (Statement line : Statement.parse(file, text, WORD)) {
      problems.attempt(line.place(), () -> copy.read(line, declares));
    }
    problems.report();
    return copy;
  }

  double parameter(String name) {
    return Names.lookUp("parameter", name, parameters);
  }

  Belief of(Coefficient coefficient) {
    double none = Double.POSITIVE_INFINITY;
    return beliefs.getOrDefault(coefficient, new Belief(0, none, -none, none));
  }

  private void read(Statement line, boolean declares) {
    switch (line.keyword()) {
      case "parameter" -> {
        double value = numbers(line, "X")[0];
        if (!declares) {
          parameter(line.word(1));
          if (value < 0 || (value > 1 && !line.word(1).equals("gmm_lags"))) {
            throw new InputException(
                line.word(1) + " is out of range; write rates as fractions, such as 0.05");
          }
        }
        parameters.put(line.word(1), value);
      }
      case "start", "prior", "keep", "restrict" -> {
        Coefficient coefficient = Names.lookUp("coefficient", line.word(1), COEFFICIENTS);
        beliefs.put(coefficient, revised(of(coefficient), line));
      }
      default ->
          throw new InputException(
              Names.unknown(
                  "keyword",
                  line.keyword(),
                  List.of("parameter", "start", "prior", "keep", "restrict")));
    }
  }

  private static Belief revised(Belief old, Statement line) {
    double none = Double.POSITIVE_INFINITY;
    switch (line.keyword()) {
      case "prior" -> {
        double[] given = numbers(line, "=", "X", "sd", "X");
        if (given[1] <= 0) {
          throw new InputException("the standard deviation must be positive");
        }
        return new Belief(given[0], given[1], old.lower, old.upper);
      }
      case "keep" -> {
        double[] given = numbers(line, "in", "X", "X");
        if (given[0] > given[1]) {
          throw new InputException("the lower bound is above the upper one");
        }
        return new Belief(old.center, old.deviation, given[0], given[1]);
      }
      case "restrict" -> {
        double value = numbers(line, "=", "X")[0];
        return new Belief(value, none, value, value);
      }
      default -> {
        return new Belief(numbers(line, "=", "X")[0], none, old.lower, old.upper);
      }
    }
  }

  /** The numbers of a line whose words after the name have this form, with X for a number. */
  private static double[] numbers(Statement line, String... form) {
    if (line.size() != form.length + 2
        || IntStream.range(0, form.length)
            .anyMatch(k -> !form[k].equals("X") && !form[k].equals(line.word(k + 2)))) {
      throw new InputException(
          "expected '" + line.keyword() + " NAME " + String.join(" ", form) + "'");
    }
    return IntStream.range(0, form.length)
        .filter(k -> form[k].equals("X"))
        .mapToDouble(k -> Numbers.parse(line.word(k + 2)))
        .toArray();
  }

  static String resource(String name) {
    try (InputStream stream = Objects.requireNonNull(Assumptions.class.getResourceAsStream(name))) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
