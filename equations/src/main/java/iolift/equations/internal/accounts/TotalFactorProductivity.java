package iolift.equations.internal.accounts;

import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * Tornqvist total factor productivity by industry (Nadiri and Prucha 1999, section 2.2). No other
 * block reads it. With g the change in the logarithm,
 *
 * <pre>
 * g(TFP) = g(gross output) - sum over inputs of (share + share(-1)) / 2 * g(input)
 * </pre>
 *
 * The inputs are intermediate purchases, hours, equipment and structures. Shares are of cost, in
 * the industry's income industry. Capital's is the surplus less proprietors' labor, and is split by
 * rental values. Stocks are means of the year's two ends, and are not adjusted for quality.
 */
public final class TotalFactorProductivity extends Block {
  public TotalFactorProductivity() {
    super(
        "tfp",
        "tornqvist",
        "Total factor productivity by industry, as a report",
        Variable.vector(
            "tfp_growth", "industry", "percent a year", "Growth of tfp, as a change in the log"),
        Variable.vector(
            "tfp",
            "industry",
            "index, first year = 1",
            "Tornqvist total factor productivity; a fix on it moves nothing else"));
  }

  @Override
  protected void define(Context model) {
    chainMaterials(model);
    model.parameter("net_return", 0, 100);
    model.parameter("proprietors_labor", 0, 1);
    letAsset(model, "equipment", "equipment_stock");
    letAsset(model, "structures", "structures_capital");
    model.let("own_labor", "proprietors_labor * max(0, proprietors_income)");
    model.let("purchases", "for_each(industry_inputs, industry)");
    model.let("labor", "for_each(compensation + own_labor, industry)");
    model.let("capital", "for_each(max(0, gross_surplus - own_labor), industry)");
    // Government has no stocks here, so its other inputs share all the weight.
    model.let("per_rental", "ratio(capital, equipment_rental + structures_rental)");
    model.let("cost", "purchases + labor + per_rental * (equipment_rental + structures_rental)");
    model.let(
        "input_growth",
        """
        mean(purchases / cost, 0, 1) * dlog(industry_materials)
          + mean(labor / cost, 0, 1) * dlog(industry_hours)
          + mean(per_rental * equipment_rental / cost, 0, 1) * equipment_growth
          + mean(per_rental * structures_rental / cost, 0, 1) * structures_growth
        """);
    model.identity("tfp_growth", "100 * (dlog(industry_output) - input_growth)");
    model.let("chained", "tfp[-1] * exp(tfp_growth / 100)");
    model
        .forecast("tfp", "chained")
        .history(
            "if(has(industry_materials[-1]), chained, if(has(industry_materials), 1, unknown))");
  }

  /** Names what a stock costs to rent, as KIND_rental, and its growth, as KIND_growth. */
  private static void letAsset(Context model, String kind, String stock) {
    model.let("in_use", "mean(" + stock + ", 0, 1)");
    model.let(
        kind + "_rental",
        kind + "_price * (net_return + " + kind + "_depreciation) / 100 * in_use");
    model.let(kind + "_growth", "if(in_use[-1] > 0, dlog(in_use), 0)");
  }

  /** Intermediate inputs: a Fisher index of the flows A(i,j) * q(j), at supply prices. */
  private static void chainMaterials(Context model) {
    model.let("value", "sum_by(times(supply_price, coefficients) * output, industry)");
    model.let("at_last_prices", "sum_by(times(supply_price[-1], coefficients) * output, industry)");
    model.let(
        "last_at_new_prices",
        "sum_by(times(supply_price, coefficients[-1]) * output[-1], industry)");
    model.forecast(
        "industry_materials",
        "industry_materials[-1] * sqrt(at_last_prices / value[-1] * value / last_at_new_prices)");
  }
}
