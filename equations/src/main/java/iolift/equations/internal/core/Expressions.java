package iolift.equations.internal.core;

import iolift.databank.InputException;
import iolift.databank.internal.Names;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Shape;
import iolift.databank.internal.Statement;
import iolift.equations.internal.spec.Coefficients;
import iolift.equations.internal.spec.Specification;
import iolift.fixes.internal.Groups;
import iolift.fixes.internal.expression.ExpressionParser;
import iolift.fixes.internal.expression.Formula;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Turns a user's text into formulas. */
public final class Expressions {
  private final Context context;
  private final Specification specification;
  private final Problems problems;

  Expressions(Context context) {
    this.context = context;
    specification = context.specification();
    problems = context.problems();
  }

  /**
   * What follows a line's first '=', with numbers for its coefficients. Its variables need writers.
   */
  public Formula rightSide(Statement line, Shape shape, Map<String, Double> coefficients) {
    return parse(line, line.text().indexOf('=') + 1, shape, coefficients, context::reads);
  }

  private Formula parse(
      Statement line,
      int from,
      Shape shape,
      Map<String, Double> coefficients,
      Consumer<String> reader) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    specification
        .parameterNames()
        .forEach(
            name ->
                numbers.put(
                    name, specification.parameter(name, -Double.MAX_VALUE, Double.MAX_VALUE)));
    numbers.putAll(coefficients);
    // Listed with the variables, so that a misspelt one is suggested too.
    Map<String, Shape> known = new LinkedHashMap<>(context.model.shapes());
    numbers.keySet().forEach(name -> known.put(name, Formula.SCALAR));
    ExpressionParser parser =
        new ExpressionParser(
            line, from, line.end(), known, new Groups(context.model.ownFixes()), problems);
    Formula formula = parser.parse(name -> Optional.ofNullable(numbers.get(name)).map(Formula::of));
    parser.reads().forEach(reader);
    return Problems.at(line.placeAt(from), () -> formula.fitting(shape));
  }

  /**
   * Gives an equation the regressors and instruments that its specification names beyond its own: a
   * {@code term}, a variable, or an expression written without spaces.
   */
  void addTerms(Behavior behavior) {
    specification
        .mentions(behavior.name())
        .forEach(
            (name, word) ->
                problems.attempt(
                    word.place(0),
                    () -> {
                      Statement term = specification.terms().get(name);
                      if (behavior.termNames().contains(name)) {
                        if (term != null) {
                          throw new Problems.Located(
                              term.place(1),
                              "the equation "
                                  + behavior.name()
                                  + " already has a regressor "
                                  + name
                                  + "; give this term another name");
                        }
                        return;
                      }
                      if (name.equals(Coefficients.RHO)
                          || (term == null
                              && name.matches("\\w+")
                              && !name.equals("year")
                              && !context.has(name))) {
                        throw new InputException(
                            "equation "
                                + behavior.name()
                                + ": "
                                + Names.unknown(
                                    "regressor",
                                    name,
                                    Stream.of(
                                            behavior.termNames(),
                                            specification.terms().keySet(),
                                            context.model.shapes().keySet())
                                        .flatMap(Collection::stream)
                                        .toList()));
                      }
                      Statement line = term != null ? term : word;
                      int from = term != null ? term.text().indexOf('=') + 1 : word.starts().get(0);
                      behavior.term(
                          name, parse(line, from, behavior.shape(), Map.of(), context::data));
                    }));
  }
}
