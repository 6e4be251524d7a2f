package iolift.equations.internal.investment;

import iolift.databank.Variable;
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
  void addTerms(Context model, Behavior equation) {
    model.parameter("rebuilding_speed", 0.01, 1);
    model.parameter("learning_speed", 0, 1);
    model.let("begun", "has(inventory_change[-2])");
    model.let("learned", "(1 - learning_speed) * expected_sales + learning_speed * sales");
    // Used goods can have negative sales, and then no growth is expected.
    model.let("growth", "if(sales[-1] > 0 and sales[-2] > 0, learned[-1] / sales[-2], 1)");
    model.identity("expected_sales", "sales[-1] * if(begun, growth, 1)");
    model.identity(
        "opening_inventories", "if(begun, opening_inventories[-1], 0) + inventory_change[-1]");
    equation
        .term("level", "rebuilding_speed / sales[-1]")
        .term("expected_sales", "rebuilding_speed * expected_sales / sales[-1]")
        .term("stock", "rebuilding_speed * opening_inventories / sales[-1]")
        .term("surprise", "(sales - expected_sales) / sales[-1]");
  }
}
