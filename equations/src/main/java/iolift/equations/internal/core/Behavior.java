package iolift.equations.internal.core;

import iolift.databank.InputException;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Names;
import iolift.engine.Equation;
import iolift.engine.Relation;
import iolift.engine.Result;
import iolift.equations.internal.spec.Coefficients;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An equation that is linear in its coefficients, for each member of a dimension. The same formulas
 * give the regression's data in history and the prediction in a forecast. The specification file
 * picks which of the terms are used.
 *
 * <p>A member with no estimated equation keeps its dependent variable at the last actual value.
 */
public final class Behavior {
  /** The variable's value, given the dependent variable's. */
  public interface Solution {
    double at(int member, double dependent);
  }

  private final String name;
  private final List<String> codes;
  private final Runnable loader;
  private final List<String> termNames = new ArrayList<>();
  private final List<IntToDoubleFunction> terms = new ArrayList<>();
  private final List<double[]> coefficients = new ArrayList<>();
  private final double[] rho;
  private IntToDoubleFunction dependent = i -> Double.NaN;
  private IntPredicate usable = i -> true;
  private boolean nonlinear;

  Behavior(String name, List<String> codes, Runnable loader) {
    this.name = name;
    this.codes = codes.stream().map(code -> code.toLowerCase(Locale.ROOT)).toList();
    this.loader = loader;
    this.rho = Arithmetic.vector(codes.size(), i -> Double.NaN);
  }

  public Behavior explains(IntToDoubleFunction formula) {
    dependent = formula;
    return this;
  }

  public Behavior term(String term, IntToDoubleFunction formula) {
    termNames.add(term);
    terms.add(formula);
    coefficients.add(new double[codes.size()]);
    return this;
  }

  /** Estimates only the members for which the condition holds throughout the sample. */
  public Behavior where(IntPredicate condition) {
    usable = condition;
    return this;
  }

  /** Says that the formulas use the coefficients, so that estimation must iterate. */
  public Behavior linearized() {
    nonlinear = true;
    return this;
  }

  /** Makes this the equation of a variable. */
  public Equation determines(Result variable, Solution solution) {
    return variable.follows(
        new Relation() {
          @Override
          public double left(int cell) {
            return dependent(cell);
          }

          @Override
          public double right(int cell) {
            return fitted(cell);
          }

          @Override
          public double solve(int cell, double left) {
            return solution.at(cell, left);
          }

          @Override
          public double rho(int cell) {
            return Behavior.this.rho(cell);
          }
        });
  }

  public double fitted(int member) {
    loader.run();
    double sum = 0;
    for (int k = 0; k < terms.size(); k++) {
      double coefficient = coefficients.get(k)[member];
      // An unused term is not evaluated: it may have no meaning for this member.
      sum += coefficient == 0 ? 0 : coefficient * terms.get(k).applyAsDouble(member);
    }
    return sum;
  }

  /** A term's coefficients by member, which follow later estimates. */
  public IntToDoubleFunction coefficient(String term) {
    double[] values = coefficients.get(position(term));
    return member -> {
      loader.run();
      return values[member];
    };
  }

  public double rho(int member) {
    loader.run();
    return rho[member];
  }

  public String name() {
    return name;
  }

  public List<String> codes() {
    return codes;
  }

  public List<String> termNames() {
    return List.copyOf(termNames);
  }

  public double dependent(int member) {
    return dependent.applyAsDouble(member);
  }

  public double regressor(String term, int member) {
    return terms.get(position(term)).applyAsDouble(member);
  }

  public boolean isUsable(int member) {
    return usable.test(member);
  }

  public boolean isNonlinear() {
    return nonlinear;
  }

  /** Sets a coefficient, or the member's rho. */
  public void assign(String code, String term, double value) {
    int member = codes.indexOf(code);
    if (member < 0) {
      throw new InputException(Names.unknown("code", code, codes));
    }
    (term.equals(Coefficients.RHO) ? rho : coefficients.get(position(term)))[member] = value;
  }

  /** Every member has a rho, with or without an equation, so a truncated file shows. */
  void requireComplete() {
    IntStream.range(0, rho.length)
        .filter(i -> Double.isNaN(rho[i]))
        .findFirst()
        .ifPresent(
            i -> {
              throw new InputException(
                  "there is no rho for "
                      + (name + " " + codes.get(i)).strip()
                      + "; estimate the block again");
            });
  }

  private int position(String term) {
    int position = termNames.indexOf(term);
    if (position < 0) {
      throw new InputException(Names.unknown("term", term, termNames));
    }
    return position;
  }
}
