package iolift.engine.internal;

import iolift.databank.InputException;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Numbers;
import iolift.databank.internal.Series;
import iolift.engine.Equation;
import iolift.engine.Relation;
import iolift.engine.Result;
import iolift.fixes.internal.BoundFix;
import iolift.fixes.internal.FixContext;
import iolift.fixes.internal.FixSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The only way to a variable's value: the equation's result, the carried error, then the fixes. */
final class Writer extends Reader implements Result, FixContext {
  final String block;

  private List<BoundFix> fixes = List.of();
  private Map<Integer, Double> rhoFixes = Map.of();
  private @Nullable Series baseRun;
  private @Nullable IntToDoubleFunction history;
  private @Nullable Relation relation;
  private double[] lastErrors = {};
  private double[] carriedErrors = {};
  private IntPredicate neverNegative = i -> false;
  private int lastSet;

  Writer(Slot slot, Workspace workspace, String block) {
    super(slot, workspace);
    this.block = block;
  }

  @Override
  public Result history(IntToDoubleFunction formula) {
    history = formula;
    return this;
  }

  @Override
  public Result neverNegative() {
    return neverNegative(i -> true);
  }

  Result neverNegative(IntPredicate cells) {
    neverNegative = cells;
    return this;
  }

  @Override
  public Equation follows(Relation equation) {
    relation = equation;
    return () -> {
      if (!measuring()) {
        store(
            fixed(
                Arithmetic.vector(
                    size(), i -> equation.solve(i, equation.right(i) + carriedErrors[i]))));
      }
    };
  }

  @Override
  public void set(double... cells) {
    if (cells.length != size()) {
      throw new InputException(
          "the block "
              + block
              + " gave "
              + slot.name()
              + " "
              + cells.length
              + " values, not "
              + size());
    }
    if (measuring()) {
      measure(cells);
    } else {
      store(adjusted(cells));
    }
  }

  /** What {@link #set} would store. */
  double[] adjusted(double[] cells) {
    double[] values = cells.clone();
    for (int i = 0; i < carriedErrors.length; i++) {
      values[i] += carriedErrors[i];
    }
    return fixed(values);
  }

  private double[] fixed(double[] values) {
    fixes.forEach(fix -> fix.apply(values, this));
    return values;
  }

  /** Stores final values, and tells the workspace how far they moved. */
  void store(double[] values) {
    double[] before = slot.at(year());
    slot.store(year(), values);
    lastSet = year();
    workspace
        .movement()
        .record(slot, before, values, slot.has(year() - 1) ? slot.at(year() - 1) : before);
  }

  /** In the last data year, equations are evaluated only to find their errors. */
  boolean measuring() {
    return year() <= lastDataYear();
  }

  private void measure(double[] cells) {
    if (needsMeasuring()) {
      lastErrors = Arithmetic.vector(size(), i -> base(i) - cells[i]);
    }
  }

  /** Whether a {@code rho} fix needs the error of an equation that does not report its own. */
  boolean needsMeasuring() {
    return relation == null && !rhoFixes.isEmpty();
  }

  void use(FixSet set, @Nullable Forecast base) {
    fixes = set.on(slot.name());
    rhoFixes = set.rho(slot.name());
    baseRun = base == null ? null : base.values().series(slot.name());
  }

  /** Call with the workspace at the last data year. */
  void measureRelation() {
    Relation equation = relation;
    if (equation != null) {
      lastErrors = Arithmetic.vector(size(), i -> equation.left(i) - equation.right(i));
    }
  }

  /** Whether a {@code rho} fix is on an equation that has no error to carry. */
  boolean hasIdleRho() {
    return !rhoFixes.isEmpty()
        && rhoFixes.keySet().stream()
            .allMatch(
                i ->
                    i >= lastErrors.length
                        || Math.abs(lastErrors[i])
                            <= 1e-7 * (relation == null ? Math.abs(base(i)) : 1));
  }

  /** Errors decay here, once a year, and never inside the loop. */
  void startYear(double[] guess) {
    slot.store(year(), guess);
    carriedErrors =
        Arithmetic.vector(
            lastErrors.length,
            i -> {
              double rho = rhoFixes.getOrDefault(i, relation == null ? 0 : relation.rho(i));
              // The logarithm of a cell that is zero has an infinite error, which keeps the cell at
              // zero.
              return Double.isInfinite(lastErrors[i])
                  ? lastErrors[i]
                  : lastErrors[i] * StrictMath.pow(rho, year() - lastDataYear());
            });
  }

  boolean wasSetThisYear() {
    return lastSet == year();
  }

  /** The cells that are below zero but must not be, with their values. */
  List<String> negatives() {
    double[] values = slot.at(year());
    return IntStream.range(0, size())
        .filter(i -> values[i] < -1e-9 && neverNegative.test(i))
        .mapToObj(i -> slot.shape.label(slot.name(), i) + " = " + Numbers.rounded(values[i], 6))
        .toList();
  }

  /** Tries to give the workspace's year a value from the history formula. */
  boolean fillHistory() {
    if (history == null || slot.has(year())) {
      return false;
    }
    try {
      double[] values = Arithmetic.vector(size(), history);
      if (Arrays.stream(values).allMatch(Double::isFinite)) {
        slot.store(year(), values);
      }
      return slot.has(year());
    } catch (MissingValue e) {
      return false;
    }
  }

  @Override
  public int year() {
    return workspace.year();
  }

  @Override
  public int lastDataYear() {
    return workspace.lastDataYear();
  }

  @Override
  public double past(int year, int cell) {
    return slot.at(year)[cell];
  }

  @Override
  public double inBaseRun(int cell) {
    if (baseRun == null) {
      throw new InputException("a 'base' fix on " + slot.name() + " needs a base run");
    }
    return baseRun.at(year(), cell);
  }
}
