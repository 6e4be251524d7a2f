package iolift.equations.internal.accounts;

import static iolift.equations.internal.core.Formulas.all;
import static iolift.equations.internal.core.Formulas.link;
import static iolift.equations.internal.core.Formulas.where;

import iolift.databank.Dimension;
import iolift.databank.Variable;
import iolift.databank.internal.FisherIndex;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.core.Formulas;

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
  protected Equation define(Context model) {
    Value price = model.reads("price");
    Value supplyPrice = model.reads("supply_price");
    Value importPrice = model.reads("import_price");
    Value domestic = model.reads("domestic_demand");
    Value exports = model.reads("exports");
    Value imports = model.reads("imports");
    Value hours = model.reads("total_hours");
    Result nominal = model.writes("gdp_nominal");
    Result real = model.writes("gdp_real");
    Result deflator = model.writes("gdp_deflator");
    Result importDeflator = model.writes("import_deflator");
    Result balance = model.writes("trade_balance");
    int[] sectors = all(price);

    return Equation.inOrder(
        () -> {
          FisherIndex gdp = link(supplyPrice, domestic, sectors);
          for (int i : sectors) {
            gdp.add(price.lag(1, i), exports.lag(1, i), price.now(i), exports.now(i));
            gdp.add(importPrice.lag(1, i), -imports.lag(1, i), importPrice.now(i), -imports.now(i));
          }
          nominal.set(gdp.value());
          real.set(real.lag(1) * gdp.volumeRatio());
          deflator.set(nominal.now() / real.now());
          FisherIndex bought = link(importPrice, imports, sectors);
          importDeflator.set(importDeflator.lag(1) * bought.priceRatio());
          balance.set(Formulas.value(price, exports, sectors) - bought.value());
        },
        model.writes("labor_productivity").identity(i -> real.now() / hours.now()),
        model.writes("inflation").identity(i -> 100 * (deflator.now() / deflator.lag(1) - 1)),
        chained(model.writes("exports_real"), price, exports, sectors),
        chained(model.writes("imports_real"), importPrice, imports, sectors),
        consumption(model),
        investment(model),
        government(model));
  }

  private static Equation chained(Result volume, Value price, Value quantity, int[] cells) {
    return () -> volume.set(volume.lag(1) * link(price, quantity, cells).volumeRatio());
  }

  private static Equation consumption(Context model) {
    Value price = model.reads("category_price");
    Value quantity = model.reads("consumption");
    Result nominal = model.writes("consumption_nominal");
    Result real = model.writes("consumption_real");
    Result deflator = model.writes("consumption_price");
    int[] categories = all(price);
    return Equation.inOrder(
        () -> nominal.set(Formulas.value(price, quantity, categories)),
        chained(real, price, quantity, categories),
        () -> deflator.set(nominal.now() / real.now()));
  }

  private static Equation investment(Context model) {
    Value equipment = model.reads("equipment");
    Value price = model.reads("construction_price");
    Value construction = model.reads("construction");
    Dimension types = model.dimension("construction_type");
    return Equation.inOrder(
        chained(
            model.writes("equipment_real"),
            model.reads("equipment_price"),
            equipment,
            all(equipment)),
        chained(
            model.writes("nonresidential_real"),
            price,
            construction,
            where(types, "owner", "nonresidential")),
        chained(
            model.writes("residential_real"),
            price,
            construction,
            where(types, "owner", "residential")));
  }

  private static Equation government(Context model) {
    Value supplyPrice = model.reads("supply_price");
    Value purchases = model.reads("government_demand");
    Value price = model.reads("construction_price");
    Value construction = model.reads("construction");
    Result nominal = model.writes("government_nominal");
    Result real = model.writes("government_real");
    int[] publicTypes = where(model.dimension("construction_type"), "owner", "public");
    int[] products = all(purchases);
    return () -> {
      FisherIndex link = link(supplyPrice, purchases, products);
      for (int k : publicTypes) {
        link.add(price.lag(1, k), construction.lag(1, k), price.now(k), construction.now(k));
      }
      nominal.set(link.value());
      real.set(real.lag(1) * link.volumeRatio());
    };
  }
}
