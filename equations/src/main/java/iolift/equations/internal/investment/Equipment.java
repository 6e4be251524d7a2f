package iolift.equations.internal.investment;

import iolift.databank.Variable;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.spec.Specification;
import java.util.function.IntToDoubleFunction;

/**
 * What the modules for equipment investment I share. Each explains I / K(-1) by industry, where K
 * is the net stock, not adjusted for quality. The cost of capital is Hall and Jorgenson's, against
 * the industry's own price.
 */
public abstract class Equipment extends Block {
  Equipment(String name, String description) {
    super(
        "equipment",
        name,
        description,
        Variable.vector(
            "cost_of_capital",
            "industry",
            "$ a year per unit",
            "Rental cost of equipment, against the industry's price"));
  }

  /** Adds the terms that explain investment beyond replacement. */
  abstract void addNetInvestment(Context model, Behavior equation, Value cost, Value stock);

  @Override
  protected final Equation define(Context model) {
    Value depreciation = model.reads("equipment_depreciation");
    Result cost = model.writes("cost_of_capital");
    Result investment = model.writes("equipment").neverNegative();
    Result stock = model.writes("equipment_stock");
    Specification shared =
        model.file(Specification.path(block()), Specification.class, Specification::read);
    double floor = shared.parameter("least_replacement", 0, 1);
    Behavior equation =
        model
            .behavior("equipment", "industry")
            .explains(i -> Arithmetic.ratio(investment.now(i), stock.lag(1, i)))
            .term("replacement", i -> depreciation.now(i) / 100)
            .where(i -> stock.lag(1, i) > 0);
    addNetInvestment(model, equation, cost, stock);
    return Equation.inOrder(
        cost.identity(costOfCapital(model, depreciation, shared.parameter("risk_premium", 0, 100))),
        equation.determines(
            investment,
            (i, rate) -> stock.lag(1, i) * Math.max(rate, floor * depreciation.now(i) / 100)),
        () ->
            stock.set(i -> stock.lag(1, i) * (1 - depreciation.now(i) / 100) + investment.now(i)));
  }

  /** price * (real rate + premium + depreciation) * (1 - credit - tax * allowance) / (1 - tax). */
  private static IntToDoubleFunction costOfCapital(
      Context model, Value depreciation, double premium) {
    Value price = model.reads("equipment_price");
    Value ownPrice = model.reads("industry_price");
    Value realRate = model.reads("real_interest_rate");
    Value tax = model.reads("corporate_tax_rate");
    Value credit = model.reads("investment_credit");
    Value allowance = model.reads("depreciation_allowance");
    return i ->
        price.now(i)
            / ownPrice.now(i)
            * (Math.max(realRate.now() + premium, 0) + depreciation.now(i))
            / 100
            * (100 - credit.now() - tax.now() * allowance.now() / 100)
            / (100 - tax.now());
  }
}
