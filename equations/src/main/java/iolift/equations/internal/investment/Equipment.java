package iolift.equations.internal.investment;

import static iolift.equations.internal.core.Formulas.growth;
import static java.lang.Math.log;

import iolift.databank.Variable;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Equipment investment I by industry, a flexible accelerator (Wilson 2001, sections 2 and 6):
 *
 * <pre>
 * I / K(-1) = r * depreciation + sum over k = 0..4 of b(k) * output growth(-k)
 *             + s * growth of the cost of capital + d * (T - T(-1))
 * </pre>
 *
 * K is the net stock, not adjusted for quality. The cost of capital is Hall and Jorgenson's,
 * against the industry's own price, and its growth is a mean over three years.
 */
public final class Equipment extends Block {
  private static final int OUTPUT_LAGS = 4;

  public Equipment() {
    super(
        "equipment",
        "accelerator",
        "A flexible accelerator with replacement and the cost of capital",
        Variable.vector(
            "cost_of_capital",
            "industry",
            "$ a year per unit",
            "Rental cost of equipment, against the industry's price"));
  }

  @Override
  protected Equation define(Context model) {
    Value output = model.reads("industry_output");
    Value time = model.reads("structural_time");
    Value depreciation = model.reads("equipment_depreciation");
    Result cost = model.writes("cost_of_capital");
    Result investment = model.writes("equipment").neverNegative();
    Result stock = model.writes("equipment_stock");
    double floor = model.parameter("least_replacement", 0, 1);

    Behavior equation =
        model
            .behavior("equipment", "industry")
            .explains(i -> Arithmetic.ratio(investment.now(i), stock.lag(1, i)))
            .term("replacement", i -> depreciation.now(i) / 100)
            .term("cost_of_capital", i -> log(cost.now(i) / cost.lag(3, i)) / 3)
            .term("deepening", i -> time.now() - time.lag(1))
            .where(i -> stock.lag(1, i) > 0);
    IntStream.rangeClosed(0, OUTPUT_LAGS)
        .forEach(lag -> equation.term("output_" + lag, i -> growth(output, lag, i)));

    return Equation.inOrder(
        cost.identity(costOfCapital(model, depreciation)),
        equation.determines(
            investment,
            (i, rate) -> stock.lag(1, i) * Math.max(rate, floor * depreciation.now(i) / 100)),
        () ->
            stock.set(i -> stock.lag(1, i) * (1 - depreciation.now(i) / 100) + investment.now(i)));
  }

  /** price * (real rate + premium + depreciation) * (1 - credit - tax * allowance) / (1 - tax). */
  private static IntToDoubleFunction costOfCapital(Context model, Value depreciation) {
    Value price = model.reads("equipment_price");
    Value ownPrice = model.reads("industry_price");
    Value realRate = model.reads("real_interest_rate");
    Value tax = model.reads("corporate_tax_rate");
    Value credit = model.reads("investment_credit");
    Value allowance = model.reads("depreciation_allowance");
    double premium = model.parameter("risk_premium", 0, 100);
    return i ->
        price.now(i)
            / ownPrice.now(i)
            * (Math.max(realRate.now() + premium, 0) + depreciation.now(i))
            / 100
            * (100 - credit.now() - tax.now() * allowance.now() / 100)
            / (100 - tax.now());
  }
}
