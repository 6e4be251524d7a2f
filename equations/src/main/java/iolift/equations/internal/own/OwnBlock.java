package iolift.equations.internal.own;

import iolift.databank.InputException;
import iolift.databank.Variable;
import iolift.databank.internal.Names;
import iolift.databank.internal.Numbers;
import iolift.databank.internal.Problems;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.core.Rule;
import iolift.equations.internal.spec.Coefficients;
import iolift.equations.internal.spec.Specification;
import iolift.fixes.internal.expression.Formula;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A block written as text: its variables, identities and estimated equations. */
final class OwnBlock extends Block {
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)([a-z][a-z0-9_]*)(?: over ([^\\s:]+))? ?(?::([^:]*)(?::(.*))?)?");

  private final Specification specification;
  private final Problems syntaxErrors;

  private OwnBlock(
      String block, Specification specification, Problems syntaxErrors, Variable... variables) {
    super(block, "own", "The equations in equations/" + block + ".txt", variables);
    this.specification = specification;
    this.syntaxErrors = syntaxErrors;
  }

  static OwnBlock read(Path file) {
    Problems problems = new Problems();
    Specification specification = Specification.read(file, problems);
    Map<String, Variable> variables = new LinkedHashMap<>();
    specification.declarations().stream()
        .filter(line -> line.keyword().equals("variable"))
        .forEach(
            line ->
                problems.attempt(
                    line.place(1),
                    () -> {
                      Matcher parts = DECLARATION.matcher(line.rest());
                      if (!parts.matches()) {
                        throw new InputException(
                            "expected: variable NAME [over DIMENSION] [: UNIT [: DESCRIPTION]]");
                      }
                      IntFunction<String> part =
                          k -> Objects.requireNonNullElse(parts.group(k), "").strip();
                      String name = part.apply(1).toLowerCase(Locale.ROOT);
                      if (!specification.mainSections().containsKey(name)) {
                        problems.add(line.place(1), name + " has no equation in this file");
                      }
                      if (variables.put(
                              name,
                              new Variable(
                                  name,
                                  parts.group(2) == null
                                      ? List.of()
                                      : List.of(part.apply(2).toLowerCase(Locale.ROOT)),
                                  part.apply(3),
                                  part.apply(4)))
                          != null) {
                        throw new InputException("the variable " + name + " is declared twice");
                      }
                    }));
    return new OwnBlock(
        String.valueOf(file.getFileName()).replaceFirst("\\.txt$", "").toLowerCase(Locale.ROOT),
        specification,
        problems,
        variables.values().toArray(Variable[]::new));
  }

  @Override
  protected Specification specification(Context model) {
    return specification;
  }

  /** Apart from the built-in module's, which may fill the same block. */
  @Override
  public String coefficientsPath() {
    return Coefficients.path(block() + ".own");
  }

  @Override
  protected void check(Specification file, Map<String, List<String>> members, Problems problems) {
    file.check(members, problems);
  }

  @Override
  protected void define(Context model) {
    Problems problems = model.problems();
    problems.addAll(syntaxErrors);
    Map<String, Rule> rules = new HashMap<>();
    specification
        .mainSections()
        .forEach(
            (name, section) ->
                problems.attempt(
                    section.head().place(1),
                    () -> {
                      if (!section.isOwn()) {
                        throw new InputException("expected: equation " + name + " = EXPRESSION");
                      }
                      rules.put(
                          name,
                          new OwnEquation(model, name, section)
                              .define()
                              .writtenAt(section.head().place(1)));
                    }));
    specification.declarations().stream()
        .filter(line -> line.keyword().equals("initial"))
        .forEach(
            line ->
                problems.attempt(
                    line.place(1),
                    () -> {
                      double value = Problems.at(line.place(2), () -> Numbers.parse(line.word(2)));
                      // An equation with an error has no rule, and is reported already.
                      Names.lookUp("equation", line.word(1), specification.mainSections());
                      Optional.ofNullable(rules.get(line.word(1)))
                          .ifPresent(rule -> rule.history(Formula.of(value)));
                    }));
  }
}
