package iolift.equations.internal.prices;

import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.List;

/**
 * The parts of each industry's operating surplus, each as a ratio to its normal value added, which
 * is compensation plus the markup:
 *
 * <pre>
 * proprietors' income, rent, other = constant + a * the markup's share
 * net interest                     = constant + b * the interest rate on debt
 * capital consumption              = constant + c * the share of depreciation at current prices
 * inventory valuation              = constant + d * the industry's inflation
 * </pre>
 *
 * Profits are what is left of the markup and of any windfall from a price fix. So a fix on another
 * part comes out of profits, while a fix on profits moves prices.
 */
public final class CapitalIncome extends Block {
  /** The parts of the surplus other than profits. */
  public static final List<String> PARTS =
      List.of(
          "proprietors_income",
          "rental_income",
          "other_surplus",
          "net_interest",
          "capital_consumption",
          "inventory_valuation");

  public CapitalIncome() {
    super("capital_income", "shares", "Profits and the other parts of the operating surplus");
  }

  @Override
  protected void define(Context model) {
    model.let("normal", "compensation + markup / 100 * industry_costs");
    model.let(
        "worn",
        """
        equipment_depreciation / 100 * equipment_stock[-1] * equipment_price
          + structures_depreciation / 100 * structures_capital[-1] * structures_price
        """);
    for (String name : PARTS) {
      model.let("part", name);
      model
          .behavior(name, "income_industry")
          .explains("part / normal")
          .term("markup", "1 - compensation / normal")
          .term("bond_rate", "mean(bond_rate, 0, 4) / 100")
          .term("depreciation", "sum_by(worn, income_industry) / normal")
          .term("inflation", "dlog(industry_sales) - dlog(industry_volume)")
          .where("base(part) != 0")
          .determines(name, "fitted * normal");
    }
    model.let("others", String.join(" + ", PARTS));
    model.let(
        "earned", "sum_by(sector_surplus, income_industry) + sum_by(windfall, income_industry)");
    model.forecast("profits", "earned - others");
    model.forecast("gross_surplus", "profits + others");
  }
}
