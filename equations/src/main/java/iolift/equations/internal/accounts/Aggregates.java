package iolift.equations.internal.accounts;

import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.investment.ConstructionByType;

/**
 * GDP and its parts. Nominal GDP is domestic demand at supply prices, plus exports at domestic
 * prices, less imports at import prices. Every real total is a chained Fisher index, because fixed
 * weights would soon be ruled by computers.
 */
public final class Aggregates extends Block {
  public Aggregates() {
    super(
        "aggregates",
        "fisher",
        "GDP and its parts, as chained Fisher indexes",
        Variable.scalar("labor_productivity", "$ an hour, chained", "Real GDP per hour worked"),
        Variable.scalar("inflation", "percent a year", "Growth of the GDP deflator"));
  }

  @Override
  protected void define(Context model) {
    model.let("exported", "sum(price * exports)");
    model.let("imported", "sum(import_price * imports)");
    model.forecast("gdp_nominal", "sum(supply_price * domestic_demand) + exported - imported");
    chain(
        model, "gdp_real", "supply_price, domestic_demand, price, exports, import_price, -imports");
    model.forecast("gdp_deflator", "gdp_nominal / gdp_real");
    model.forecast(
        "import_deflator",
        "import_deflator[-1] * imported / imported[-1] / fisher(import_price, imports)");
    model.forecast("trade_balance", "exported - imported");
    model.identity("labor_productivity", "gdp_real / total_hours");
    model.identity("inflation", "100 * (gdp_deflator / gdp_deflator[-1] - 1)");
    chain(model, "exports_real", "price, exports");
    chain(model, "imports_real", "import_price, imports");

    model.forecast("consumption_nominal", "sum(category_price * consumption)");
    chain(model, "consumption_real", "category_price, consumption");
    model.forecast("consumption_price", "consumption_nominal / consumption_real");

    ConstructionByType.letTypes(model);
    chain(model, "equipment_real", "equipment_price, equipment");
    chain(model, "nonresidential_real", "construction_price, construction * is_nonresidential");
    chain(model, "residential_real", "construction_price, construction * is_residential");

    model.let("public_works", "construction * is_public");
    model.forecast(
        "government_nominal",
        "sum(supply_price * government_demand) + sum(construction_price * public_works)");
    chain(
        model,
        "government_real",
        "supply_price, government_demand, construction_price, public_works");
  }

  /** A volume that moves with the Fisher index of some pairs of prices and quantities. */
  private static void chain(Context model, String volume, String pairs) {
    model.forecast(volume, volume + "[-1] * fisher(" + pairs + ")");
  }
}
