package iolift.equations.internal.matrices;

import iolift.databank.Variable;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.engine.internal.Matrix;
import iolift.equations.internal.core.Context;
import java.util.function.IntFunction;

/**
 * A bridge whose rows move: b(i,k) = base b(i,k) * row(i) * scale(k). The scale keeps a unit of
 * spending worth the same at last year's prices, so that spending stays a chained volume.
 */
final class MovingBridge implements Equation {
  private final Matrix base;
  private final Result bridge;
  private final Result scale;
  private final Value supplyPrice;
  private final IntFunction<double[]> rowsAtLag;

  MovingBridge(Context model, String name, IntFunction<double[]> rowsAtLag) {
    this.bridge = model.writes(name + "_bridge");
    this.scale = model.writes(name + "_bridge_scale").history(k -> 1);
    this.supplyPrice = model.reads("supply_price");
    this.rowsAtLag = rowsAtLag;
    base = model.baseMatrix(name + "_bridge");
  }

  static Variable scale(String name, String dimension) {
    return Variable.vector(
        name + "_bridge_scale",
        dimension,
        "ratio",
        "Keeps each column of " + name + "_bridge a chained unit");
  }

  /** A product's deliveries at its base-year weight in the bridge. */
  double atBaseWeight(int product, Value spending) {
    return Arithmetic.sum(
        scale.size(),
        k -> bridge.base(product * scale.size() + k) * scale.now(k) * spending.now(k));
  }

  @Override
  public void solve() {
    double[] rows = rowsAtLag.apply(0);
    double[] before = costAtLastPrices(base, rowsAtLag.apply(1), supplyPrice);
    double[] after = costAtLastPrices(base, rows, supplyPrice);
    scale.set(k -> scale.lag(1, k) * before[k] / after[k]);
    base.scaled(rows, scale.cells()).storeIn(bridge);
  }

  /** What each column of a matrix costs with these row indexes. */
  static double[] costAtLastPrices(Matrix base, double[] rows, Value supplyPrice) {
    return base.rowTimes(Arithmetic.vector(rows.length, i -> rows[i] * supplyPrice.lag(1, i)));
  }
}
