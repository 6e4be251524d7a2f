package iolift.equations.internal.investment;

import static iolift.equations.internal.core.Formulas.growth;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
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
  protected Equation define(Context model) {
    Value gdp = model.reads("gdp_real");
    Result investment = model.writes("intellectual_property");

    return model
        .behavior("intellectual_property", "ip_type")
        .explains(k -> log(investment.now(k) / gdp.now()))
        .term("gdp_growth", k -> growth(gdp, 0, 0))
        .determines(investment, (k, z) -> gdp.now() * exp(z));
  }
}
