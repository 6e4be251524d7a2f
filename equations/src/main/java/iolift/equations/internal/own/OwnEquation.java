package iolift.equations.internal.own;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.databank.InputException;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.core.Expressions;
import iolift.equations.internal.spec.Coefficients;
import iolift.equations.internal.spec.EquationSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One of a user's equations. If it has coefficients, it must be linear in them: a coefficient's
 * regressor is then what the right side gains when that coefficient goes from 0 to 1.
 */
final class OwnEquation {
  private final Context model;
  private final String name;
  private final EquationSpec section;
  private final Result variable;
  private final List<String> coefficients;
  private final Expressions.Compiled right;

  OwnEquation(Context model, String name, EquationSpec section, Result variable) {
    this.model = model;
    this.name = name;
    this.section = section;
    this.variable = variable;
    coefficients =
        section.forms().stream().flatMap(form -> form.regressors().stream()).distinct().toList();
    right = model.expressions().rightSide(section.head(), model.shape(name), coefficients);
    right.variables().forEach(model::reads);
  }

  Equation equation() {
    if (coefficients.isEmpty()) {
      return variable.identity(i -> solve(i, right.at(i)));
    }
    if (model.shape(name).rank() > 1) {
      throw new InputException("a matrix cannot have estimated coefficients");
    }
    Behavior behavior =
        model
            .behavior(name, model.shape(name))
            .explains(i -> left(i) - right.at(i))
            .requires(this::requireLinear);
    for (String coefficient : coefficients) {
      if (!coefficient.matches("[a-z]\\w*")
          || behavior.termNames().contains(coefficient)
          || coefficient.equals(Coefficients.RHO)
          || model.has(coefficient)) {
        throw new InputException(
            "'" + coefficient + "' cannot name a coefficient: it is taken, or is not a name");
      }
      behavior.term(coefficient, i -> regressor(coefficient, i));
    }
    return behavior.determines(variable, (i, fitted) -> solve(i, fitted + right.at(i)));
  }

  private double regressor(String coefficient, int cell) {
    return right.at(cell, Map.of(coefficient, 1.0)) - right.at(cell);
  }

  /**
   * Compares the right side with its linear form, at coefficients of both signs and unequal size.
   */
  private void requireLinear(int cell) {
    Map<String, Double> trial = new HashMap<>();
    coefficients.forEach(
        coefficient ->
            trial.put(coefficient, Math.pow(-1, trial.size() + 1) * (0.7 + 0.23 * trial.size())));
    double[] parts =
        coefficients.stream()
            .mapToDouble(
                coefficient -> trial.getOrDefault(coefficient, 0.0) * regressor(coefficient, cell))
            .toArray();
    double gap = right.at(cell, trial) - right.at(cell) - Arithmetic.sum(parts);
    if (!(Math.abs(gap)
        <= 1e-9
            * (Math.abs(right.at(cell)) + Arithmetic.sum(parts.length, k -> Math.abs(parts[k]))))) {
      throw new InputException("the right side is not linear in the coefficients");
    }
  }

  private double left(int i) {
    return switch (section.transform()) {
      case "log" -> log(variable.now(i));
      case "diff" -> variable.now(i) - variable.lag(1, i);
      case "dlog" -> log(variable.now(i) / variable.lag(1, i));
      default -> variable.now(i);
    };
  }

  private double solve(int i, double left) {
    return switch (section.transform()) {
      case "log" -> exp(left);
      case "diff" -> variable.lag(1, i) + left;
      case "dlog" -> variable.lag(1, i) * exp(left);
      default -> left;
    };
  }
}
