package iolift.equations.internal.prices;

import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.core.Formulas;
import iolift.equations.internal.investment.ConstructionByType;
import java.util.function.BiFunction;

/**
 * What buyers pay. A product's supply price mixes its domestic and import prices by the share of
 * imports in domestic use. Each kind of spending costs its bridge column at supply prices, and an
 * industry's structures cost what its construction types do.
 */
public final class BuyersPrices extends Block {
  public BuyersPrices() {
    super("buyers_prices", "bridges", "Supply prices, and the prices of spending categories");
  }

  @Override
  protected Equation define(Context model) {
    Value price = model.reads("price");
    Value importPrice = model.reads("landed_price");
    Value imports = model.reads("imports");
    Value use = model.reads("domestic_use");
    Result supplyPrice = model.writes("supply_price");

    BiFunction<Result, String, Equation> priced =
        (result, bridgeName) -> {
          Value bridge = model.reads(bridgeName);
          return () -> result.set(Formulas.rowTimes(supplyPrice.cells(), bridge));
        };
    Result constructionPrice = model.writes("construction_price");
    Value construction = model.reads("construction");
    Result structuresPrice = model.writes("structures_price");
    int[][] typesOf = ConstructionByType.typesByIndustry(model);

    return Equation.inOrder(
        () ->
            supplyPrice.set(
                i ->
                    price.now(i)
                        + Arithmetic.ratio(imports.now(i), use.now(i))
                            * (importPrice.now(i) - price.now(i))),
        priced.apply(model.writes("category_price"), "consumption_bridge"),
        priced.apply(model.writes("equipment_price"), "equipment_bridge"),
        priced.apply(model.writes("ip_price"), "ip_bridge"),
        priced.apply(constructionPrice, "construction_bridge"),
        () ->
            structuresPrice.set(
                i ->
                    typesOf[i].length == 0
                        ? 1
                        : Formulas.value(constructionPrice, construction, typesOf[i])
                            / Arithmetic.sum(typesOf[i], construction::now)));
  }
}
