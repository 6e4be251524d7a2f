package iolift.fixes.internal.expression;

import iolift.databank.Dimension;
import iolift.databank.InputException;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/** A checked expression. It holds no state, so runs can share it. */
public record Formula(Shape shape, Node node) {
  static final Shape SCALAR = new Shape(List.of());

  /** Computes one cell in one year. */
  public interface Node {
    double at(Environment run, int year, int cell);
  }

  static Formula scalar(Node node) {
    return new Formula(SCALAR, node);
  }

  public boolean isScalar() {
    return shape.rank() == 0;
  }

  /** The value of a cell. A scalar has the same value in every cell. */
  public double at(Environment run, int year, int cell) {
    return node.at(run, year, isScalar() ? 0 : cell);
  }

  Formula map(DoubleUnaryOperator function) {
    return new Formula(shape, (run, year, cell) -> function.applyAsDouble(at(run, year, cell)));
  }

  Formula with(Formula other, DoubleBinaryOperator operator) {
    return new Formula(
        common(this, other),
        (run, year, cell) ->
            operator.applyAsDouble(at(run, year, cell), other.at(run, year, cell)));
  }

  Formula lagged(int years) {
    return new Formula(shape, (run, year, cell) -> at(run, year - years, cell));
  }

  Formula sum(int[] cells) {
    return scalar((run, year, unused) -> Arithmetic.sum(cells, cell -> at(run, year, cell)));
  }

  /** The shape that formulas share. Scalars go with any. */
  static Shape common(Formula... formulas) {
    List<Shape> shapes =
        Arrays.stream(formulas)
            .filter(formula -> !formula.isScalar())
            .map(Formula::shape)
            .distinct()
            .toList();
    if (shapes.size() > 1) {
      throw mismatch(shapes.get(0), shapes.get(1));
    }
    return shapes.isEmpty() ? SCALAR : shapes.get(0);
  }

  /** Checks that this can give the values of a variable of the given shape. */
  public Formula fitting(Shape variable) {
    if (!isScalar() && !shape.equals(variable)) {
      throw mismatch(shape, variable);
    }
    return this;
  }

  private static InputException mismatch(Shape a, Shape b) {
    return new InputException(
        describe(a)
            + " does not go with "
            + describe(b)
            + "; pick an element with [code], or add them up with sum()");
  }

  private static String describe(Shape shape) {
    return shape.rank() == 0
        ? "a single value"
        : "a value by "
            + shape.dimensions().stream().map(Dimension::name).collect(Collectors.joining(" and "));
  }
}
