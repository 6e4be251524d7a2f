package iolift.equations.internal.investment;

import iolift.databank.Variable;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Context;

/**
 * Inventories as a buffer: an annual adaptation of the growth model in which production is decided
 * before demand is known. Plans rest on expected sales E, and stocks take up part of the surprise:
 *
 * <pre>
 * change = m * (a + v * E - V(-1)) + b * (S - E),   with b below zero
 * E / S(-1) = (1 - w) * E(-1) / S(-2) + w * S(-1) / S(-2)
 * </pre>
 *
 * V is the stock, and v its desired ratio to a year's sales S at the margin. The data have no
 * stocks by product, so V sums the changes, and the constant a takes up the unknown first stock.
 * The equation is divided by S(-1), since errors grow with the sector.
 */
public final class InventoryBuffer extends Inventories {
  public InventoryBuffer() {
    super(
        "buffer",
        "Inventories absorb surprises in sales, and are rebuilt later",
        SALES,
        Variable.vector("expected_sales", "sector", UNIT, "Sales that production is planned for"),
        Variable.vector(
            "opening_inventories",
            "sector",
            UNIT,
            "Inventories at the start of the year, less those when the data begin"));
  }

  @Override
  public boolean hasOwnFiles() {
    return true;
  }

  @Override
  Equation addTerms(Context model, Behavior equation, Value sales, Value change) {
    Result expected = model.writes("expected_sales");
    Result stock = model.writes("opening_inventories");
    double speed = model.parameter("rebuilding_speed", 0.01, 1);
    double learning = model.parameter("learning_speed", 0, 1);
    equation
        .term("level", i -> speed / sales.lag(1, i))
        .term("expected_sales", i -> speed * expected.now(i) / sales.lag(1, i))
        .term("stock", i -> speed * stock.now(i) / sales.lag(1, i))
        .term("surprise", i -> (sales.now(i) - expected.now(i)) / sales.lag(1, i));
    return Equation.inOrder(
        // Used goods can have negative sales, and then no growth is expected.
        expected.identity(
            i ->
                change.has(2) && sales.lag(1, i) > 0 && sales.lag(2, i) > 0
                    ? sales.lag(1, i)
                        * ((1 - learning) * expected.lag(1, i) + learning * sales.lag(1, i))
                        / sales.lag(2, i)
                    : sales.lag(1, i)),
        stock.identity(i -> (change.has(2) ? stock.lag(1, i) : 0) + change.lag(1, i)));
  }
}
