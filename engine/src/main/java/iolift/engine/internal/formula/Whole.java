package iolift.engine.internal.formula;

import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Shape;
import iolift.fixes.internal.expression.Environment;
import iolift.fixes.internal.expression.Formula;
import java.util.List;

/** What is easier said in Java: a function from all cells of some formulas to all of its own. */
public record Whole(Shape shape, List<Formula> arguments, Filler filler) implements Formula {
  /** Writes every cell of the result, and leaves the arguments as they are. */
  public interface Filler {
    void fill(double[] result, double[][] arguments);
  }

  @Override
  public double at(Environment run, int year, int cell) {
    double[] result = new double[shape.size()];
    filler.fill(
        result,
        arguments.stream()
            .map(one -> Arithmetic.vector(one.shape().size(), i -> one.at(run, year, i)))
            .toArray(double[][]::new));
    return result[isScalar() ? 0 : cell];
  }
}
