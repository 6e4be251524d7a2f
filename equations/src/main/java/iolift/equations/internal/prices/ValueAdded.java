package iolift.equations.internal.prices;

import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.fixes.internal.expression.Formula;

/**
 * Value added per unit, v. Each industry's compensation, taxes, subsidies and surplus go back to
 * its sectors, so that a fix on any of them reaches prices.
 *
 * <p>Whatever v holds beyond these is a windfall, which profits absorb: the wedge of a price fix,
 * and the value of the two products that nobody makes. Scrap and used goods sell at the price of
 * vehicles, and noncomparable imports at their import price. Where more scrap is exported than
 * arises at home, it sells at the landed price of imports instead: its net use is then so small
 * that any gap between the two prices would be magnified many times in what buyers pay.
 */
public final class ValueAdded extends Block {
  /** Lets an amount reach sectors that had none of it. */
  private static final double LEAST_RATE = 1e-9;

  public ValueAdded() {
    super(
        "value_added",
        "sum",
        "Value added per unit of output",
        Variable.vector(
            "price_wedge",
            "sector",
            "$ per unit of output",
            "Value added per unit that fixes on price require"));
  }

  @Override
  protected void define(Context model) {
    model.let("least_rate", Formula.of(LEAST_RATE));
    model.let("pay", "sector_compensation");
    withFixes(model, "paid", "pay", "compensation", "pay");
    withFixes(
        model,
        "margin",
        "sector_surplus",
        "gross_surplus - sum_by(windfall, income_industry)",
        "abs(own)");
    withFixes(
        model,
        "taxed",
        "indirect_tax_rate / 100 * (price * output)",
        "indirect_taxes",
        "abs(own) + least_rate * pay");
    withFixes(
        model,
        "subsidized",
        "subsidy_rate / 100 * (price * output)",
        "subsidies",
        "abs(own) + least_rate * pay");
    model.let("cost", "ratio(paid + margin + taxed - subsidized, output)");

    model.data("exports");
    model.let(
        "scrap_price",
        "if(base(exports[scrap] > output[scrap]), landed_price[scrap], price[motor_vehicles])");
    model.let("not_scrap", "if(sector == sector[noncomparable], import_price, cost)");
    model.forecast(
        "unit_value_added", "if(sector == sector[scrap], scrap_price, not_scrap) + price_wedge");
    model.forecast("windfall", "(unit_value_added - cost) * output");
  }

  /**
   * Names the sectors' own amounts, plus a share by weight of whatever fixes added to their
   * industry's total.
   */
  private static void withFixes(
      Context model, String name, String own, String total, String weight) {
    model.let("own", own);
    model.let("added", total + " - sum_by(own, income_industry)");
    model.let(name, "own + spread(added, " + weight + ")");
  }
}
