package iolift.equations.internal.spec;

import iolift.databank.InputException;
import iolift.databank.internal.Names;
import iolift.databank.internal.Numbers;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the statements of a specification file, and collects all its errors. */
final class SpecificationParser {
  private static final String NAME = "([a-z][a-z0-9_]*)";
  private static final Pattern OWN_EQUATION =
      Pattern.compile("(?:(log|diff|dlog) ?\\( ?" + NAME + " ?\\)|" + NAME + ") ?=.*");

  private final Specification specification;
  private final Problems problems;
  private @Nullable EquationSpec current;

  SpecificationParser(Specification specification, Problems problems) {
    this.specification = specification;
    this.problems = problems;
  }

  void parse(List<Statement> lines) {
    boolean sound = true;
    for (Statement line : lines) {
      sound &= problems.attempt(line.place(0), () -> statement(line));
    }
    for (Map.Entry<String, EquationSpec> entry : specification.mainSections().entrySet()) {
      EquationSpec main = entry.getValue();
      if (sound
          && !main.skipped
          && !main.isIdentity()
          && (main.firstYear == 0 || main.forms.isEmpty())) {
        problems.add(
            main.place(),
            "equation "
                + entry.getKey()
                + " needs a sample and "
                + (main.isOwn() ? "coefficients" : "regressors"));
      }
    }
  }

  private void statement(Statement line) {
    switch (line.keyword()) {
      case "parameter" -> {
        Numbers.parse(match(line, NAME + " (\\S+)", "NAME VALUE").group(2));
        if (specification.parameters.put(line.word(1), line) != null) {
          throw new InputException("the parameter " + line.word(1) + " is repeated");
        }
      }
      case "term" -> {
        String name = match(line, NAME + " ?=.*", "NAME = EXPRESSION").group(1);
        if (specification.terms.put(name, line) != null) {
          throw new InputException("the term " + name + " is repeated");
        }
      }
      case "system" -> {
        match(line, "\\S+( \\S+)+", "EQUATION EQUATION...");
        List<String> all =
            Statement.arguments(
                Stream.concat(specification.systems.stream(), Stream.of(line)).toList(), "system");
        if (Set.copyOf(all).size() < all.size()) {
          throw new InputException("an equation can stand only once in one system");
        }
        specification.systems.add(line);
      }
      case "variable", "initial" -> specification.declarations.add(line);
      case "equation" -> startSection(line);
      default -> {
        if (!SectionParser.KEYWORDS.contains(line.keyword())) {
          throw new InputException(
              Names.unknown(
                  "keyword",
                  line.keyword(),
                  Stream.concat(
                          Stream.of(
                              "parameter", "term", "system", "variable", "initial", "equation"),
                          SectionParser.KEYWORDS.stream())
                      .toList()));
        }
        if (current == null) {
          throw new InputException(
              "'" + line.keyword() + "' must follow a line that begins with 'equation'");
        }
        new SectionParser(line, current).parse();
      }
    }
  }

  private void startSection(Statement line) {
    // Until the line is understood, its statements go to a section that belongs to nothing.
    current = new EquationSpec(line, List.of());
    String name;
    if (line.text().contains("=")) {
      Matcher head =
          match(
              line,
              OWN_EQUATION.pattern(),
              "X = EXPRESSION, with X, log(X), diff(X) or dlog(X) on the left");
      name = head.group(1) == null ? head.group(3) : head.group(2);
      current.transform = Optional.of(Objects.requireNonNullElse(head.group(1), ""));
    } else {
      Matcher head =
          match(line, NAME + "(?: for (.+))?", "NAME, or NAME for CODE..., or NAME = EXPRESSION");
      name = head.group(1);
      current =
          new EquationSpec(
              line, head.group(2) == null ? List.of() : List.of(head.group(2).split(" ", -1)));
    }
    if (specification.equations.containsKey(name) == current.members.isEmpty()) {
      throw new InputException(
          "an equation has one main section, and after it any that begin 'equation "
              + name
              + " for CODE...'");
    }
    specification.equations.computeIfAbsent(name, unused -> new ArrayList<>()).add(current);
  }

  static Matcher match(Statement line, String pattern, String usage) {
    Matcher matcher = Pattern.compile(pattern).matcher(line.rest().toLowerCase(Locale.ROOT));
    if (line.size() > 500 || !matcher.matches()) {
      throw new InputException("expected: " + line.keyword() + " " + usage);
    }
    return matcher;
  }
}
