package iolift.equations.internal.prices;

import static iolift.equations.internal.core.Formulas.growth;
import static iolift.equations.internal.core.Formulas.mean;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.databank.Variable;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;

/**
 * Hourly pay, after Wilson (2001), section 2. All growth is in percent a year:
 *
 * <pre>
 * pay growth = constant + a * growth of M2 / real GDP (mean of five past years)
 *              + b * last year's consumer inflation + c * productivity growth (mean of three years)
 *              + d * (unemployment - its natural rate) + e * supply shock
 * </pre>
 *
 * The supply shock is last year's rise in import prices over the GDP deflator. An industry's pay
 * against the whole: log relative pay = constant + trend * T + f * its output growth.
 */
public final class Pay extends Block {
  public Pay() {
    super(
        "pay",
        "money",
        "Hourly pay from money, productivity, slack and supply shocks",
        Variable.scalar(
            "money_per_output",
            "ratio",
            "M2 over real GDP, a geometric mean of the five past years"));
  }

  @Override
  protected Equation define(Context model) {
    Value money = model.reads("money");
    Value gdp = model.reads("gdp_real");
    Value consumerPrice = model.reads("consumption_price");
    Value productivity = model.reads("labor_productivity");
    Value unemployment = model.reads("unemployment_rate");
    Value natural = model.reads("natural_unemployment");
    Value importPrice = model.reads("import_deflator");
    Value deflator = model.reads("gdp_deflator");
    Value volume = model.reads("industry_volume");
    Result excessMoney = model.writes("money_per_output");
    Result pay = model.writes("hourly_pay");
    Result relative = model.writes("relative_pay");

    return Equation.inOrder(
        excessMoney.identity(i -> exp(mean(1, 5, lag -> log(money.lag(lag) / gdp.lag(lag))))),
        model
            .behavior("hourly_pay")
            .explains(i -> 100 * growth(pay, 0, 0))
            .term("money", i -> 100 * growth(excessMoney, 0, 0))
            .term("past_inflation", i -> 100 * growth(consumerPrice, 1, 0))
            .term("productivity", i -> 100 * mean(0, 2, lag -> growth(productivity, lag, 0)))
            .term("slack", i -> unemployment.now() - natural.now())
            .term("supply_shock", i -> 100 * (growth(importPrice, 1, 0) - growth(deflator, 1, 0)))
            .determines(pay, (i, z) -> pay.lag(1) * exp(z / 100)),
        model
            .behavior("relative_pay", "income_industry")
            .explains(i -> log(relative.now(i)))
            .term("output_growth", i -> growth(volume, 0, i))
            .determines(relative, (i, z) -> exp(z)));
  }
}
