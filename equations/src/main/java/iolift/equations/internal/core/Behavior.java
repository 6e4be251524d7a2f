package iolift.equations.internal.core;

import iolift.databank.InputException;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Names;
import iolift.databank.internal.Shape;
import iolift.engine.Equation;
import iolift.engine.Relation;
import iolift.engine.Result;
import iolift.engine.internal.Terms;
import iolift.equations.internal.spec.Coefficients;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
  private final Shape shape;
  private final Context context;
  private final List<String> termNames = new ArrayList<>();
  private final List<IntToDoubleFunction> terms = new ArrayList<>();
  private final List<double[]> coefficients = new ArrayList<>();
  private final double[] rho;
  private IntToDoubleFunction dependent = i -> Double.NaN;
  private IntPredicate usable = i -> true;
  private IntConsumer requirement = i -> {};
  private @Nullable IntToDoubleFunction shown;

  Behavior(String name, Shape shape, Context context) {
    this.name = name;
    this.shape = shape;
    this.codes =
        IntStream.range(0, shape.size())
            .mapToObj(i -> shape.row(i).toLowerCase(Locale.ROOT))
            .toList();
    this.context = context;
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

  /** A check that must pass in every year of a member's sample. */
  public Behavior requires(IntConsumer check) {
    requirement = check;
    return this;
  }

  /**
   * Says that the formulas use the coefficients, so that estimation must iterate.
   *
   * @param actual what the residuals are errors in, for reports
   */
  public Behavior linearized(IntToDoubleFunction actual) {
    shown = actual;
    return this;
  }

  /** Makes this the equation of a variable. */
  public Equation determines(Result variable, Solution solution) {
    return variable.follows(new Solved(solution));
  }

  private final class Solved implements Relation, Terms {
    private final Solution solution;

    Solved(Solution solution) {
      this.solution = solution;
    }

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

    @Override
    public boolean isInSample(int cell) {
      return Behavior.this.isInSample(cell);
    }

    @Override
    public Map<String, Double> terms(int cell) {
      Map<String, Double> values = new LinkedHashMap<>();
      termNames.stream()
          .filter(term -> coefficient(term).applyAsDouble(cell) != 0)
          .forEach(
              term ->
                  values.put(term, coefficient(term).applyAsDouble(cell) * regressor(term, cell)));
      return values;
    }
  }

  public double fitted(int member) {
    context.loadCoefficients();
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
      context.loadCoefficients();
      return values[member];
    };
  }

  public double rho(int member) {
    context.loadCoefficients();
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
    return shown != null;
  }

  public Shape shape() {
    return shape;
  }

  public void requireSound(int member) {
    requirement.accept(member);
  }

  /** The dependent variable as reports show it. */
  public double reported(int member) {
    return (shown == null ? dependent : shown).applyAsDouble(member);
  }

  /** Whether the member has an equation, whose sample has the present year. */
  public boolean isInSample(int member) {
    context.loadCoefficients();
    return coefficients.stream().anyMatch(values -> values[member] != 0)
        && context.isInSample(this, codes.get(member));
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
