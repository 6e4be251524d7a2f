package iolift.equations.internal.investment;

import iolift.databank.Variable;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.spec.Specification;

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
  abstract void addNetInvestment(Context model, Behavior equation);

  @Override
  protected final void define(Context model) {
    Specification shared =
        model.file(Specification.path(block()), Specification.class, Specification::read);
    model.parameter(shared, "least_replacement", 0, 1);
    model.parameter(shared, "risk_premium", 0, 100);
    model.let("depreciation", "equipment_depreciation / 100");
    model.let("net_return", "max(real_interest_rate + risk_premium, 0) / 100");
    model.let("relief", "investment_credit + corporate_tax_rate * depreciation_allowance / 100");
    model.let("tax_factor", "(100 - relief) / (100 - corporate_tax_rate)");
    model.identity(
        "cost_of_capital",
        "equipment_price / industry_price * (net_return + depreciation) * tax_factor");
    Behavior equation =
        model
            .behavior("equipment", "industry")
            .explains("ratio(equipment, equipment_stock[-1])")
            .term("replacement", "depreciation")
            .where("equipment_stock[-1] > 0");
    addNetInvestment(model, equation);
    equation
        .determines(
            "equipment", "equipment_stock[-1] * max(fitted, least_replacement * depreciation)")
        .neverNegative();
    model.forecast("equipment_stock", "equipment_stock[-1] * (1 - depreciation) + equipment");
  }
}
