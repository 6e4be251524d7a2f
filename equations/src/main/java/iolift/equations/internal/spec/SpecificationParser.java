package iolift.equations.internal.spec;

import iolift.databank.InputException;
import iolift.databank.internal.Names;
import iolift.databank.internal.Numbers;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Statement;
import iolift.estimation.internal.Constraint;
import iolift.estimation.internal.Prior;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the statements of a specification file, and reports all its errors at once. */
final class SpecificationParser {
  private static final List<String> KEYWORDS =
      List.of(
          "parameter",
          "equation",
          "sample",
          "regressors",
          "candidate",
          "restrict",
          "prior",
          "keep",
          "autocorrelation",
          "rho",
          "skip");
  private static final Pattern TERM =
      Pattern.compile("\\s*([-+]?)\\s*(?:([0-9.]+)\\s*\\*\\s*)?([a-z][a-z0-9_]*)\\s*");
  private static final String STRENGTH = " (sd|weight) (\\S+)";

  private final Specification specification;
  private @Nullable EquationSpec current;

  SpecificationParser(Specification specification) {
    this.specification = specification;
  }

  void parse(List<Statement> lines) {
    Problems problems = new Problems();
    lines.forEach(line -> problems.attempt(line.place(), () -> statement(line)));
    problems.report();
    specification.equations.forEach(
        (name, sections) -> {
          EquationSpec main = sections.get(0);
          if (!main.skipped && (main.firstYear == 0 || main.forms.isEmpty())) {
            problems.add(main.place, "equation " + name + " needs a sample and regressors");
          }
        });
    problems.report();
  }

  private void statement(Statement line) {
    switch (line.keyword()) {
      case "parameter" -> {
        Numbers.parse(match(line, "(\\S+) (\\S+)", "NAME VALUE").group(2));
        if (specification.parameters.put(line.word(1), line) != null) {
          throw new InputException("the parameter " + line.word(1) + " is repeated");
        }
      }
      case "equation" -> startSection(line);
      default -> {
        if (!KEYWORDS.contains(line.keyword())) {
          throw new InputException(Names.unknown("keyword", line.keyword(), KEYWORDS));
        }
        if (current == null) {
          throw new InputException("'" + line.keyword() + "' must follow a line 'equation NAME'");
        }
        detail(line, current);
      }
    }
  }

  private void startSection(Statement line) {
    Matcher head = match(line, "(\\S+)(?: for (.+))?", "NAME, or NAME for CODE...");
    List<EquationSpec> sections =
        specification.equations.computeIfAbsent(head.group(1), unused -> new ArrayList<>());
    current =
        new EquationSpec(line.place(), head.group(2) == null ? List.of() : words(head.group(2)));
    sections.add(current);
    if ((sections.size() == 1) != current.members.isEmpty()) {
      throw new InputException(
          "an equation has one main section, and after it any that begin 'equation NAME for"
              + " CODE...'");
    }
  }

  private static void detail(Statement line, EquationSpec section) {
    switch (line.keyword()) {
      case "sample" -> {
        Matcher years = match(line, "(\\d+)[ -](\\S+)", "FIRST_YEAR LAST_YEAR, or FIRST_YEAR last");
        section.firstYear = Numbers.year(years.group(1));
        section.lastYear =
            years.group(2).equals("last") ? EquationSpec.LAST : Numbers.year(years.group(2));
      }
      case "regressors" -> {
        if (!section.forms.isEmpty()) {
          throw new InputException(
              "the regressors are already given; use 'candidate' lines to let forms compete");
        }
        addForm(line, section, "", match(line, "(.+)", "NAME...").group(1), 1);
      }
      case "candidate" -> {
        Matcher form =
            match(line, "(\\S+)(?: handicap (\\S+))? = (.+)", "LABEL [handicap FACTOR] = NAME...");
        addForm(
            line,
            section,
            line.words().get(1),
            form.group(3),
            form.group(2) == null ? 1 : positive(form.group(2)));
      }
      case "restrict" -> {
        Matcher parts = match(line, "([^=]+)= ?(\\S+)", "SUM = VALUE");
        section.restrictions.add(constraint(line, section, parts.group(1), parts.group(2)));
      }
      case "prior" -> {
        Matcher parts = match(line, "([^=]+)= ?(\\S+)" + STRENGTH, "SUM = VALUE sd|weight NUMBER");
        section.priors.add(prior(line, section, parts, 2));
      }
      case "keep" -> {
        Matcher parts =
            match(
                line,
                "(.+) in (\\S+) (\\S+) toward (\\S+)" + STRENGTH,
                "SUM in LOW HIGH toward VALUE sd|weight NUMBER");
        Range range =
            new Range(
                Numbers.parse(parts.group(2)),
                Numbers.parse(parts.group(3)),
                prior(line, section, parts, 4));
        double toward = range.prior().constraint().value();
        if (toward <= range.low() || toward >= range.high()) {
          throw new InputException("the value to move toward must lie inside the range");
        }
        section.ranges.add(range);
      }
      case "rho" -> {
        section.hasRho = true;
        section.rho = factor(line);
      }
      case "autocorrelation" -> {
        section.hasAutocorrelation = true;
        section.autocorrelation = factor(line);
      }
      default -> section.skipped = true;
    }
  }

  private static void addForm(
      Statement line, EquationSpec section, String label, String names, double handicap) {
    List<String> regressors = words(names);
    if (Set.copyOf(regressors).size() < regressors.size()) {
      throw new InputException("a regressor is listed twice, which makes the equation collinear");
    }
    regressors.forEach(name -> section.mentions.putIfAbsent(name, line.place()));
    section.forms.add(new EquationSpec.Form(label, regressors, handicap));
  }

  private static Prior prior(Statement line, EquationSpec section, Matcher parts, int valueGroup) {
    return new Prior(
        constraint(line, section, parts.group(1), parts.group(valueGroup)),
        positive(parts.group(valueGroup + 2)),
        parts.group(valueGroup + 1).equals("sd"));
  }

  private static Constraint constraint(
      Statement line, EquationSpec section, String sum, String value) {
    Map<String, Double> weights = new LinkedHashMap<>();
    Matcher term = TERM.matcher(sum);
    for (int at = 0; at < sum.length(); at = term.end()) {
      if (!term.region(at, sum.length()).lookingAt() || (at > 0 && term.group(1).isEmpty())) {
        throw new InputException(
            "'" + sum.strip() + "' is not a sum of regressors, such as 'a + 2 * b - c'");
      }
      weights.merge(
          term.group(3),
          (term.group(1).equals("-") ? -1 : 1)
              * (term.group(2) == null ? 1 : Numbers.parse(term.group(2))),
          Double::sum);
      section.mentions.putIfAbsent(term.group(3), line.place());
    }
    return new Constraint(weights, Numbers.parse(value));
  }

  private static double positive(String text) {
    double value = Numbers.parse(text);
    if (value <= 0) {
      throw new InputException("'" + text + "' must be above zero");
    }
    return value;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  private static Matcher match(Statement line, String pattern, String usage) {
    Matcher matcher = Pattern.compile(pattern).matcher(line.rest().toLowerCase(Locale.ROOT));
    if (!matcher.matches()) {
      throw new InputException("expected: " + line.keyword() + " " + usage);
    }
    return matcher;
  }

  /** A number from 0 to 1, or nothing for the word "estimated". */
  private static OptionalDouble factor(Statement line) {
    if (line.word(1).equals("estimated")) {
      return OptionalDouble.empty();
    }
    double value = Numbers.parse(line.rest());
    if (value < 0 || value > 1) {
      throw new InputException(line.keyword() + " must lie between 0 and 1, or be 'estimated'");
    }
    return OptionalDouble.of(value);
  }
}
