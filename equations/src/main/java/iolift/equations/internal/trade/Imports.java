package iolift.equations.internal.trade;

import static iolift.equations.internal.core.Formulas.meanLog;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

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
  protected Equation define(Context model) {
    Value price = model.reads("price");
    Value importPrice = model.reads("landed_price");
    Value use = model.reads("domestic_use");
    Value exports = model.reads("exports");
    Value output = model.reads("output");
    Value displaced = model.reads("import_displacement");
    Result share = model.writes("import_share");
    Result imports = model.writes("imports");
    int scrap = model.dimension("sector").index("scrap");
    int noncomparable = model.dimension("sector").index("noncomparable");

    return Equation.inOrder(
        model
            .behavior("import_share", "sector")
            .explains(i -> log(share.now(i) / (100 - share.now(i))))
            .term(
                "relative_price",
                i -> meanLog(0, 2, lag -> importPrice.lag(lag, i) / price.lag(lag, i)))
            .where(i -> share.now(i) > SMALLEST_SHARE && share.now(i) < LARGEST_SHARE)
            .determines(share, (i, z) -> 100 / (1 + exp(-z))),
        () ->
            imports.set(
                i ->
                    (i == noncomparable || (i == scrap && share.base(i) >= LARGEST_SHARE)
                            ? use.now(i) + exports.now(i) - output.base(i)
                            : share.now(i) / 100 * use.now(i))
                        - displaced.now(i)));
  }
}
