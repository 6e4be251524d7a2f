package iolift.estimation.internal.inventories;

import iolift.databank.InputException;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Names;
import iolift.databank.internal.Numbers;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Statement;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;

/**
 * The study's values and bounds: those of the bundled file, with any that a user's file changes.
 */
public final class Specification {
  private static final int FORMAT = 1;
  private static final Map<String, Domain> DOMAINS = domains();

  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Map<String, double[]> bounds = new LinkedHashMap<>();

  /** Where the model is defined. */
  private record Domain(String text, DoublePredicate holds) {}

  private Specification() {}

  public static Specification bundled() {
    Specification specification = new Specification();
    String name = "specification.txt";
    specification.take(
        Path.of(name), Statement.parse(name, resource(name), Pattern.compile("\\S+")));
    return specification;
  }

  public static Specification changedBy(Path file) {
    Specification specification = bundled();
    specification.take(file, Statement.read(file));
    return specification;
  }

  /** The text of a file that is bundled with the study. */
  public static String resource(String name) {
    try (InputStream stream =
        Objects.requireNonNull(Specification.class.getResourceAsStream(name))) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void take(Path file, List<Statement> lines) {
    Statement.requireFormat(file, lines, FORMAT);
    Problems problems = new Problems();
    Set<String> seen = new HashSet<>();
    for (Statement line : lines.subList(1, lines.size())) {
      problems.attempt(
          line.place(),
          () -> {
            take(line);
            if (!seen.add(line.keyword() + " " + line.word(1))) {
              throw new InputException("'" + line.keyword() + " " + line.word(1) + "' is repeated");
            }
          });
    }
    problems.report();
  }

  private void take(Statement line) {
    int count =
        Names.lookUp("keyword", line.keyword(), new TreeMap<>(Map.of("value", 1, "bounds", 2)));
    String name = line.word(1);
    // Bounds are on what the search moves; values are of what the paper prints.
    List<String> known =
        count == 2
            ? Estimator.SEARCHED
            : DOMAINS.keySet().stream()
                .filter(key -> Fitted.PARAMETERS.contains(key) || !Estimator.SEARCHED.contains(key))
                .toList();
    if (!known.contains(name)) {
      throw new InputException(Names.unknown(count == 2 ? "bound" : "value", name, known));
    }
    if (line.size() != count + 2) {
      throw new InputException(
          "'"
              + line.keyword()
              + " "
              + name
              + "' takes "
              + (count == 2 ? "two numbers" : "one number"));
    }
    Domain domain = Names.lookUp("name", name, DOMAINS);
    double[] numbers = Arithmetic.vector(count, k -> Numbers.parse(line.word(k + 2)));
    if (!Arrays.stream(numbers).allMatch(domain.holds())) {
      throw new InputException(name + " must be " + domain.text());
    }
    if (count == 1) {
      values.put(name, numbers[0]);
    } else if (numbers[0] > numbers[1]) {
      throw new InputException("the lower bound of " + name + " is above the upper");
    } else {
      bounds.put(name, numbers);
    }
  }

  private static Map<String, Domain> domains() {
    Map<String, Domain> domains = new TreeMap<>();
    BiConsumer<String, Domain> put =
        (names, domain) ->
            Arrays.stream(names.split(" ")).forEach(name -> domains.put(name, domain));
    put.accept("beta delta theta sigma", new Domain("between 0 and 1", x -> x > 0 && x < 1));
    put.accept(
        "a2 a22 a11 growth correlation noise_correlation",
        new Domain("between -1 and 1", x -> Math.abs(x) < 1));
    put.accept(
        "n nu gamma taste_sd technology_sd inventories_to_capital relative_hours",
        new Domain("positive", x -> x > 0));
    put.accept("taste_noise_sd technology_noise_sd", new Domain("0 or more", x -> x >= 0));
    put.accept("starts horizon", whole(1, 1000));
    put.accept("quarters", whole(8, 2000));
    put.accept("histories", whole(2, 100_000));
    put.accept("seed", whole(0, Integer.MAX_VALUE));
    return domains;
  }

  private static Domain whole(int least, int most) {
    return new Domain(
        "a whole number from " + least + " to " + most,
        x -> x == Math.rint(x) && x >= least && x <= most);
  }

  /** The stated parameters, which are the paper's calibration unless a user changed them. */
  public Structure structure() {
    return new Structure(
        value("beta"),
        value("n"),
        value("delta"),
        value("nu"),
        value("theta"),
        value("sigma"),
        value("gamma"),
        value("a2"),
        value("a22"),
        value("a11"));
  }

  /** The stated parameters, solved, with the stated shocks. */
  public Economy economy() {
    return new Economy(
        new DecisionRules(structure()),
        new Shocks(
            new Covariance(value("taste_sd"), value("technology_sd"), value("correlation")),
            new Covariance(
                value("taste_noise_sd"),
                value("technology_noise_sd"),
                value("noise_correlation"))));
  }

  /** An economy's statistics over the stated number of histories. */
  public Simulations simulate(Economy economy) {
    return new Simulations(economy, whole("histories"), whole("quarters"), whole("seed"));
  }

  public int whole(String name) {
    return (int) value(name);
  }

  private double value(String name) {
    return Names.lookUp("value", name, values);
  }

  double lower(String name) {
    return Names.lookUp("bound", name, bounds)[0];
  }

  double upper(String name) {
    return Names.lookUp("bound", name, bounds)[1];
  }
}
