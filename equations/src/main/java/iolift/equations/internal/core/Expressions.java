package iolift.equations.internal.core;

import iolift.databank.InputException;
import iolift.databank.internal.Names;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Shape;
import iolift.databank.internal.Statement;
import iolift.engine.internal.BlockBinding;
import iolift.equations.internal.spec.Coefficients;
import iolift.equations.internal.spec.Specification;
import iolift.fixes.internal.Groups;
import iolift.fixes.internal.expression.Environment;
import iolift.fixes.internal.expression.ExpressionParser;
import iolift.fixes.internal.expression.Formula;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a user's text into formulas over one run's variables. */
public final class Expressions {
  private final BlockBinding binding;
  private final Specification specification;
  private final Problems problems;

  /** A formula, with the variables that it reads. It is given values for its coefficients. */
  public final class Compiled {
    private final Formula formula;
    private final Map<String, Double> parameters = new HashMap<>();
    private final Set<String> variables;

    private Compiled(Formula formula, Set<String> names, Collection<String> coefficients) {
      this.formula = formula;
      specification
          .parameterNames()
          .forEach(
              name ->
                  parameters.put(
                      name, specification.parameter(name, -Double.MAX_VALUE, Double.MAX_VALUE)));
      coefficients.forEach(name -> parameters.put(name, 0.0));
      variables = new LinkedHashSet<>(names);
      variables.removeAll(parameters.keySet());
      variables.forEach(binding::data);
    }

    public Set<String> variables() {
      return variables;
    }

    public double at(int cell) {
      return at(cell, Map.of());
    }

    /** Coefficients that are not given count as zero. */
    public double at(int cell, Map<String, Double> coefficients) {
      Environment run = binding.environment();
      return formula.at(
          (name, year, i) ->
              variables.contains(name)
                  ? run.value(name, year, i)
                  : coefficients.getOrDefault(name, parameters.get(name)),
          binding.year(),
          cell);
    }
  }

  Expressions(BlockBinding binding, Specification specification, Problems problems) {
    this.binding = binding;
    this.specification = specification;
    this.problems = problems;
  }

  /** What follows a line's first '='. */
  public Compiled rightSide(Statement line, Shape shape, Collection<String> coefficients) {
    return compile(line, line.text().indexOf('=') + 1, shape, coefficients);
  }

  private Compiled compile(Statement line, int from, Shape shape, Collection<String> coefficients) {
    Map<String, Shape> known = new LinkedHashMap<>(binding.model().shapes());
    Stream.concat(specification.parameterNames().stream(), coefficients.stream())
        .forEach(name -> known.put(name, new Shape(List.of())));
    ExpressionParser parser =
        new ExpressionParser(
            line, from, line.end(), known, new Groups(binding.model().ownFixes()), problems);
    Formula formula = parser.parse();
    return new Compiled(
        Problems.at(line.placeAt(from), () -> formula.fitting(shape)),
        parser.reads(),
        coefficients);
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
                              && !binding.has(name))) {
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
                                            binding.model().shapes().keySet())
                                        .flatMap(Collection::stream)
                                        .toList()));
                      }
                      Compiled compiled =
                          term != null
                              ? rightSide(term, behavior.shape(), List.of())
                              : compile(word, word.starts().get(0), behavior.shape(), List.of());
                      if (compiled.formula.isScalar()) {
                        behavior.term(name, () -> compiled.at(0));
                      } else {
                        behavior.term(name, i -> compiled.at(i));
                      }
                    }));
  }
}
