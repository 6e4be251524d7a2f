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
import iolift.fixes.internal.Keyword;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The only way to a variable's value: the equation's result, the carried error, then the fixes. */
final class Writer extends Reader implements Result, FixContext {
  final String block;
  final CarriedError error = new CarriedError();

  private List<BoundFix> fixes = List.of();

  /** What the solver adds to this variable, as the instrument of each target. */
  private final Map<BoundFix, Double> instruments = new LinkedHashMap<>();

  private @Nullable Series baseRun;
  private @Nullable IntToDoubleFunction history;
  private IntPredicate neverNegative = i -> false;

  /** The equation's latest result, before the fixes. */
  private double[] unfixed = {};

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
    error.relation = equation;
    return () -> {
      if (!measuring()) {
        store(
            fixed(
                Arithmetic.vector(
                    size(), i -> equation.solve(i, equation.right(i) + error.at(i)))));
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
      unfixed = cells.clone();
    } else {
      store(adjusted(cells));
    }
  }

  /** What {@link #set} would store. */
  double[] adjusted(double[] cells) {
    return fixed(error.addedTo(cells));
  }

  private double[] fixed(double[] result) {
    unfixed = result;
    if (fixes.isEmpty() && instruments.isEmpty()) {
      return result;
    }
    double[] values = result.clone();
    fixes.forEach(fix -> fix.apply(values, this));
    instruments.forEach((target, amount) -> target.instrument().addToSum(values, amount, year()));
    return values;
  }

  /** Stores final values, and tells the workspace how far they moved. */
  void store(double[] values) {
    double[] before = slot.at(year());
    lastSet = year();
    // An unchanged variable keeps its array, which tells the blocks that read it to rest.
    if (workspace
        .movement()
        .record(slot, before, values, slot.has(year() - 1) ? slot.at(year() - 1) : before)) {
      slot.store(year(), values);
    }
  }

  /** Whether equations are only being evaluated, and their results not stored. */
  boolean measuring() {
    return workspace.isMeasuring();
  }

  double[] unfixed() {
    return unfixed;
  }

  void use(FixSet set, @Nullable Forecast base) {
    fixes = set.on(slot.name());
    error.rhoFixes = set.rho(slot.name());
    baseRun = base == null ? null : base.values().series(slot.name());
  }

  /** Whether the value can change with something that the block does not declare. */
  boolean hasOutsideInputs() {
    return !instruments.isEmpty()
        || fixes.stream()
            .anyMatch(fix -> fix.keyword().takesExpression() || fix.keyword() == Keyword.BASE);
  }

  void instrument(BoundFix target, double amount) {
    instruments.put(target, amount);
  }

  void startYear(double[] guess) {
    slot.store(year(), guess);
    instruments.clear();
  }

  /** What each fix did to the equation's result in the year just solved. */
  List<FixRecord> records() {
    List<FixRecord> records = new ArrayList<>();
    double[] values = unfixed.clone();
    BiConsumer<BoundFix, Runnable> record =
        (fix, change) -> {
          int[] cells =
              (fix.keyword() == Keyword.TARGET ? fix.instrument() : fix.cells()).positions();
          double[] before = Arrays.stream(cells).mapToDouble(cell -> values[cell]).toArray();
          change.run();
          IntStream.range(0, cells.length)
              .forEach(
                  k ->
                      records.add(
                          new FixRecord(
                              fix, slot.name(), cells[k], year(), before[k], values[cells[k]])));
        };
    fixes.stream()
        .filter(fix -> fix.actsIn(year()))
        .forEach(fix -> record.accept(fix, () -> fix.apply(values, this)));
    instruments.forEach(
        (target, amount) ->
            record.accept(target, () -> target.instrument().addToSum(values, amount, year())));
    return records;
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
  public double value(String variable, int year, int cell) {
    return workspace.value(variable, year, cell);
  }

  @Override
  public double inDatabank(int cell) {
    return workspace.model().given(slot.name(), year())[cell];
  }

  @Override
  public double inBaseRun(int cell) {
    if (baseRun == null) {
      throw new InputException("a 'base' fix on " + slot.name() + " needs a base run");
    }
    return baseRun.at(year(), cell);
  }

  @Override
  public boolean isTestingBase() {
    return workspace.testingBase;
  }
}
