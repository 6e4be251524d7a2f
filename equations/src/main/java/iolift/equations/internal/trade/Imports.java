package iolift.equations.internal.trade;

import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.fixes.internal.expression.Formula;

/**
 * Imports as a share s of domestic use: log(s / (1 - s)) = constant + trend * T + b * log(import
 * price / price), the last with any tariff and as a mean over three years. Use includes Aq, so
 * imports are solved together with output. Noncomparable imports have no home supply, and meet all
 * the demand. So do imports of scrap, where the base year exports more of it than it yields.
 */
public final class Imports extends Block {
  /** Percent. At the databank's cap on past shares, and near zero, the odds say nothing. */
  private static final double LARGEST_SHARE = 94;

  private static final double SMALLEST_SHARE = 0.01;

  public Imports() {
    super("imports", "shares", "Import shares from relative prices");
  }

  @Override
  protected void define(Context model) {
    model.let("largest", Formula.of(LARGEST_SHARE));
    model.let("smallest", Formula.of(SMALLEST_SHARE));
    model
        .behavior("import_share", "sector")
        .explains("log(import_share / (100 - import_share))")
        .term("relative_price", "mean(log(landed_price / price), 0, 2)")
        .where("import_share > smallest and import_share < largest")
        .determines("import_share", "100 / (1 + exp(-fitted))");
    model.let("traded_scrap", "sector == sector[scrap] and base(import_share) >= largest");
    model.let("no_home_supply", "sector == sector[noncomparable] or traded_scrap");
    model.let("unmet", "domestic_use + exports - base(output)");
    model.forecast(
        "imports",
        "if(no_home_supply, unmet, import_share / 100 * domestic_use) - import_displacement");
  }
}
