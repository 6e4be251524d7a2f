package iolift.equations.internal.investment;

import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * Real investment in software, research and artistic originals: log(I / real GDP) = constant +
 * trend * T + b * GDP growth. A negative b means that budgets lag the cycle.
 */
public final class IntellectualProperty extends Block {
  public IntellectualProperty() {
    super("intellectual_property", "gdp_share", "Intellectual property as a trending share of GDP");
  }

  @Override
  protected void define(Context model) {
    model
        .behavior("intellectual_property", "ip_type")
        .explains("log(intellectual_property / gdp_real)")
        .term("gdp_growth", "dlog(gdp_real)")
        .determines("intellectual_property", "gdp_real * exp(fitted)");
  }
}
