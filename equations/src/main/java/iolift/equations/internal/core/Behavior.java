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
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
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
  private final List<Term> terms = new ArrayList<>();
  private final double[] rho;
  private IntToDoubleFunction dependent = i -> Double.NaN;
  private IntPredicate usable = i -> true;
  private IntConsumer requirement = i -> {};
  private @Nullable IntToDoubleFunction shown;

  Behavior(String name, Shape shape, Context context) {
    this.name = name;
    this.shape = shape;
    this.codes = context.codes(shape);
    this.context = context;
    this.rho = Arithmetic.vector(codes.size(), i -> Double.NaN);
  }

  public Behavior explains(IntToDoubleFunction formula) {
    dependent = formula;
    return this;
  }

  public Behavior term(String term, IntToDoubleFunction formula) {
    return add(term, new Term(formula, false, codes.size()));
  }

  /** A term that is the same for every member. */
  public Behavior term(String term, DoubleSupplier formula) {
    return add(term, new Term(i -> formula.getAsDouble(), true, codes.size()));
  }

  private Behavior add(String name, Term term) {
    termNames.add(name);
    terms.add(term);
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

    private Term[] used = {};
    private Equation @Nullable [] updates;

    Solved(Solution solution) {
      this.solution = solution;
    }

    @Override
    public double[] rights() {
      if (updates == null) {
        context.loadCoefficients();
        used = terms.stream().filter(Term::isUsed).toArray(Term[]::new);
        updates =
            Arrays.stream(used).map(term -> context.resting(term::update)).toArray(Equation[]::new);
      }
      double[] sums = new double[codes.size()];
      for (int k = 0; k < used.length; k++) {
        updates[k].solve();
        used[k].addTo(sums);
      }
      return sums;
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
    for (Term term : terms) {
      sum += term.part(member);
    }
    return sum;
  }

  /** A term's coefficients by member, which follow later estimates. */
  public IntToDoubleFunction coefficient(String term) {
    double[] values = terms.get(position(term)).coefficients;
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
    return terms.get(position(term)).formula.applyAsDouble(member);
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
    return terms.stream().anyMatch(term -> term.coefficients[member] != 0)
        && context.isInSample(this, codes.get(member));
  }

  /** Sets a coefficient, or the member's rho, and returns the member's position. */
  public int assign(String code, String term, double value) {
    int member = codes.indexOf(code);
    if (member < 0) {
      throw new InputException(Names.unknown("code", code, codes));
    }
    values(term)[member] = value;
    return member;
  }

  /** A term's coefficients by member, or the rhos; not a copy. */
  double[] values(String term) {
    return term.equals(Coefficients.RHO) ? rho : terms.get(position(term)).coefficients;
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
