package iolift.engine.internal;

import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Shape;
import iolift.engine.internal.formula.Assignment;
import iolift.engine.internal.formula.Estimated;
import iolift.engine.internal.formula.Product;
import iolift.engine.internal.formula.Scaled;
import iolift.engine.internal.formula.Whole;
import iolift.engine.internal.vector.Binary;
import iolift.engine.internal.vector.Linear;
import iolift.engine.internal.vector.Op;
import iolift.engine.internal.vector.Ops;
import iolift.fixes.internal.expression.Formula;
import iolift.fixes.internal.expression.Operator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Turns formulas into a list of operations on whole arrays. What several formulas have in common is
 * computed once. Dates are as {@link Fetch} takes them.
 */
final class Compilation {
  /** In the order in which they must be done. Constants are not among them. */
  final List<Op> ops = new ArrayList<>();

  private final Workspace workspace;
  private final boolean forRun;
  private final Map<List<Object>, Op> known = new HashMap<>();

  /**
   * The lags in the formula at hand. Without them, nested differences would double the work each.
   */
  private final IdentityHashMap<Formula, Map<Integer, Op>> lags = new IdentityHashMap<>();

  private final Set<Slot> written = new HashSet<>();

  /** The results that are stored as they are, and so can stand in for their variables. */
  private final Map<Slot, Op> results = new HashMap<>();

  private final Op zero;
  private Op fitted;

  /**
   * Whether a product with {@link #zero} may be dropped. In users' formulas that could hide an
   * error.
   */
  private boolean dropsZeros;

  /**
   * If {@code forRun}, history and coefficients stay as they are for as long as the operations are
   * used.
   */
  Compilation(Workspace workspace, boolean forRun) {
    this.workspace = workspace;
    this.forRun = forRun;
    zero = constant(new double[1]);
    fitted = zero;
  }

  /** Adds a block's equations. */
  void add(Step step) {
    if (step.assignments.isEmpty()) {
      ops.add(ByHand.of(workspace, step));
      step.writers.forEach(writer -> written.add(writer.slot));
    }
    step.assignments.forEach((writer, assignment) -> add(step, writer, assignment));
  }

  private void add(Step step, Writer writer, Assignment assignment) {
    Slot slot = writer.slot;
    lags.clear();
    assignment
        .estimated()
        .ifPresent(
            equation ->
                fitted = rightSide(equation, slot.size, once(slot.size, writer.error::all)));
    dropsZeros = assignment.place().isEmpty();
    boolean isScaled = assignment.formula() instanceof Scaled;
    Op result = isScaled ? matrix(assignment.formula(), 0) : cells(assignment.formula(), 0);
    dropsZeros = false;
    Store store = new Store(step, writer, assignment, isScaled ? result : full(result, slot.size));
    ops.add(store);
    // A variable that was read before its equation will be overwritten later in the pass.
    if (writer.isPlain()
        && !slot.isMatrix
        && !(result instanceof Fetch fetch && !written.contains(fetch.slot))) {
      results.put(slot, result);
    }
    written.add(slot);
  }

  /** The sum of an equation's terms and its error. */
  Op rightSide(Estimated equation, int size, Op error) {
    List<double[]> coefficients = new ArrayList<>();
    List<Op> regressors = new ArrayList<>();
    for (Estimated.Term term : equation.terms()) {
      if (Linear.members(term.coefficients()).length > 0) {
        coefficients.add(term.coefficients());
        regressors.add(cells(term.regressor(), 0));
      }
    }
    coefficients.add(ones(size).values);
    regressors.add(error);
    return listed(
        new Linear(size, coefficients.toArray(double[][]::new), regressors.toArray(Op[]::new)));
  }

  /** The operation that gives a formula's cells, or one value if they are all the same. */
  Op cells(Formula formula, int date) {
    if (formula instanceof Formula.Combined node) {
      return combined(node.operator(), cells(node.left(), date), cells(node.right(), date));
    } else if (formula instanceof Formula.Read node) {
      return node.variable().equals(Estimated.FITTED) ? fitted : fetch(node, date, false);
    } else if (formula instanceof Formula.Literal node) {
      return shared(() -> constant(new double[] {node.value()}), node.value());
    } else if (formula instanceof Formula.Mapped node) {
      Op argument = cells(node.argument(), date);
      return shared(
          () -> listed(Ops.mapped(node.transform(), argument)), node.transform(), argument);
    } else if (formula instanceof Formula.Lagged node && (date <= 0 || date > node.years())) {
      Map<Integer, Op> byDate = lags.computeIfAbsent(node.argument(), unused -> new HashMap<>());
      if (!byDate.containsKey(date - node.years())) {
        byDate.put(date - node.years(), cells(node.argument(), date - node.years()));
      }
      return Objects.requireNonNull(byDate.get(date - node.years()));
    } else if (formula instanceof Formula.Dated node && fixedYear(node) > 0) {
      return cells(node.argument(), fixedYear(node));
    } else if (formula instanceof Formula.Given node) {
      return shared(
          () -> forRun ? constant(node.values().get()) : once(node.shape().size(), node.values()),
          node.values());
    } else if (formula instanceof Formula.Year) {
      return shared(() -> once(1, () -> new double[] {workspace.yearAt(date)}), "year", date);
    } else if (formula instanceof Formula.Choice node) {
      return choice(node, date);
    }
    return across(formula, date);
  }

  /** The formulas whose cells each depend on several of another's. */
  private Op across(Formula formula, int date) {
    int size = formula.shape().size();
    if (formula instanceof Formula.Total node) {
      return total(node.argument(), date);
    } else if (formula instanceof Formula.Sums node) {
      Op argument = cells(node.argument(), date);
      Op cells = argument == zero ? zero : full(argument, node.argument().shape().size());
      return cells == zero
          ? zero
          : shared(() -> listed(Ops.sums(cells, node.selection(), size)), node.selection(), cells);
    } else if (formula instanceof Product node) {
      MatrixOp matrix = matrix(node.matrix(), date);
      Op vector = full(cells(node.vector(), date), node.length());
      return shared(
          () -> listed(matrix.times(vector, node.byRow(), size)), matrix, vector, node.byRow());
    } else if (formula instanceof Scaled) {
      return listed(matrix(formula, date).cells(size));
    } else if (formula instanceof Whole node) {
      return listed(
          Ops.whole(
              node.filler(),
              size,
              node.arguments().stream()
                  .map(one -> full(cells(one, date), one.shape().size()))
                  .toArray(Op[]::new)));
    }
    Op interpreted = ByHand.of(workspace, formula, date);
    ops.add(interpreted);
    return interpreted;
  }

  /**
   * Formulas often ask what a fix added to a variable. With no fix on it, that is a result less
   * itself, and all the work that follows from it is spared.
   */
  Op combined(Operator operator, Op left, Op right) {
    boolean isZero =
        switch (operator) {
          case MINUS -> left == right && results.containsValue(left);
          case TIMES -> left == zero || right == zero;
          case OVER, RATIO -> left == zero;
          default -> false;
        };
    if (isZero && dropsZeros) {
      return zero;
    }
    if (right == zero && (operator == Operator.PLUS || operator == Operator.MINUS)) {
      return left;
    }
    return shared(() -> listed(Binary.of(operator, left, right)), operator, left, right);
  }

  private Op choice(Formula.Choice formula, int date) {
    Op condition = cells(formula.condition(), date);
    if (condition.constant && condition.values.length == 1 && !Double.isNaN(condition.values[0])) {
      return cells(condition.values[0] != 0 ? formula.yes() : formula.no(), date);
    }
    Op yes = cells(formula.yes(), date);
    Op no = cells(formula.no(), date);
    return shared(() -> listed(Ops.choice(condition, yes, no)), condition, yes, no);
  }

  /** A sum is a dot product: of two factors if it has them, and otherwise with ones. */
  private Op total(Formula argument, int date) {
    int size = argument.shape().size();
    return argument instanceof Formula.Combined node && node.operator() == Operator.TIMES
        ? dot(cells(node.left(), date), cells(node.right(), date), size)
        : dot(cells(argument, date), ones(size), size);
  }

  private Op dot(Op left, Op right, int size) {
    if (dropsZeros && (left == zero || right == zero)) {
      return zero;
    }
    Op first = full(left, size);
    Op second = full(right, size);
    return shared(() -> listed(Ops.dot(first, second)), "dot", first, second);
  }

  private MatrixOp matrix(Formula formula, int date) {
    Shape shape = formula.shape();
    if (formula instanceof Formula.Read node && (date <= 0 || !forRun)) {
      return (MatrixOp) fetch(node, date, true);
    } else if (formula instanceof Formula.Lagged node && date <= 0) {
      return matrix(node.argument(), date - node.years());
    } else if (formula instanceof Scaled node) {
      return listed(
          matrix(node.matrix(), date)
              .scaled(
                  full(cells(node.rows(), date), shape.size() / shape.width()),
                  full(cells(node.columns(), date), shape.width())));
    }
    Op cells = full(cells(formula, date), shape.size());
    return (MatrixOp) shared(() -> listed(MatrixOp.ofCells(cells, shape.width())), "matrix", cells);
  }

  private Op fetch(Formula.Read formula, int date, boolean asMatrix) {
    Slot slot = workspace.slot(formula.variable());
    Op result = date == 0 ? results.get(slot) : null;
    if (result != null) {
      return result;
    }
    // This year's value is another one after its equation than before, so the two are not shared.
    boolean isPast = date < 0 || (date > 0 && date <= workspace.lastDataYear());
    return shared(
        () -> {
          Fetch fetch = new Fetch(workspace, slot, date, asMatrix);
          if (forRun && isPast && date > 0) {
            fetch.start();
            fetch.constant = true;
          } else {
            ops.add(fetch);
          }
          return fetch;
        },
        slot,
        date,
        asMatrix,
        isPast || written.contains(slot));
  }

  private static int fixedYear(Formula.Dated formula) {
    return formula.date() instanceof Formula.Literal year ? (int) Math.rint(year.value()) : 0;
  }

  /** The operation's result with all its cells. */
  Op full(Op op, int size) {
    return op.values.length == size ? op : shared(() -> listed(Ops.repeated(op, size)), op, size);
  }

  private Op ones(int size) {
    return shared(() -> constant(Arithmetic.vector(size, i -> 1)), "ones", size);
  }

  private Op constant(double[] values) {
    return listed(Ops.given(0, () -> values));
  }

  /** Numbers that are fetched once a year. */
  private Op once(int size, Supplier<double[]> source) {
    Op op = Ops.given(size, source);
    ops.add(op);
    return op;
  }

  /** Adds an operation to the list or, if its inputs are all constant, does it now. */
  private <T extends Op> T listed(T op) {
    for (Op input : op.inputs) {
      if (!input.constant) {
        ops.add(op);
        return op;
      }
    }
    op.start();
    op.constant = true;
    return op;
  }

  private Op shared(Supplier<Op> maker, Object... what) {
    List<Object> key = Arrays.asList(what);
    Op op = known.get(key);
    if (op == null) {
      op = maker.get();
      known.put(key, op);
    }
    return op;
  }
}
