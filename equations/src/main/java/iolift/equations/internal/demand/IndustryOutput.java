package iolift.equations.internal.demand;

import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/** An industry's output and price: chained Fisher indexes over its sectors. */
public final class IndustryOutput extends Block {
  public IndustryOutput() {
    super("industry_output", "fisher", "Industry output and prices, chained over sectors");
  }

  @Override
  protected void define(Context model) {
    model.let("value", "sum_by(price * output, industry)");
    model.let("laspeyres", "sum_by(price[-1] * output, industry) / value[-1]");
    model.let("paasche", "value / sum_by(price * output[-1], industry)");
    model.let("fisher", "sqrt(laspeyres * paasche)");
    model.forecast("industry_output", "industry_output[-1] * fisher");
    model.forecast("industry_price", "industry_price[-1] / value[-1] * value / fisher");
  }
}
