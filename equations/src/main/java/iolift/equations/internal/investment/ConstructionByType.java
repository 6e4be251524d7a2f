package iolift.equations.internal.investment;

import static iolift.databank.internal.Arithmetic.sum;
import static iolift.equations.internal.core.Formulas.growth;
import static iolift.equations.internal.core.Formulas.mean;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import iolift.databank.Dimension;
import iolift.databank.Variable;
import iolift.databank.internal.Arithmetic;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Real construction C by type, which adjusts toward a ratio to its driver D:
 *
 * <pre>
 * log(C/D) = constant + trend * T + a * last year's + b0 * growth of D + b1 * last year's
 *            + c * real interest rate + e * change in the bond rate + f * log real oil price
 * </pre>
 *
 * D is real disposable income for housing, and the output of the industries that use the type for
 * business. Public types keep their shares of {@code public_construction}. Each industry's
 * structures then move with its types, as in Wilson (2001), section 5.
 */
public final class ConstructionByType extends Block {
  public ConstructionByType() {
    super(
        "construction",
        "adjustment",
        "Construction by type, and structures by industry",
        Variable.vector(
            "construction_driver",
            "construction_type",
            "index",
            "The income or output that a type of construction serves"));
  }

  @Override
  protected Equation define(Context model) {
    Value realRate = model.reads("real_interest_rate");
    Value bondRate = model.reads("bond_rate");
    Value supplyPrice = model.reads("supply_price");
    Value deflator = model.reads("gdp_deflator");
    Result driver = model.writes("construction_driver");
    Result construction = model.writes("construction");
    Result structures = model.writes("structures");
    Dimension types = model.dimension("construction_type");
    int oil = model.dimension("sector").index("oil_gas");
    int[][] typesOf = typesByIndustry(model);

    return Equation.inOrder(
        driver.identity(drivers(model, typesOf, structures)),
        model
            .behavior("construction", "construction_type")
            .explains(k -> log(construction.now(k) / driver.now(k)))
            .term("last_year", k -> log(construction.lag(1, k) / driver.lag(1, k)))
            .term("driver_growth", k -> growth(driver, 0, k))
            .term("driver_growth_1", k -> growth(driver, 1, k))
            .term("real_rate", k -> realRate.now())
            .term("rate_change", k -> (bondRate.now() - bondRate.lag(2)) / 2)
            .term(
                "oil_price",
                k -> mean(0, 1, lag -> log(supplyPrice.lag(lag, oil) / deflator.lag(lag))))
            .where(k -> !types.attribute("owner").get(k).equals("public"))
            .determines(construction, (k, z) -> driver.now(k) * exp(z)),
        () ->
            structures.set(
                i ->
                    structures.base(i)
                        * Arithmetic.ratio(
                            sum(typesOf[i], construction::now),
                            sum(typesOf[i], construction::base))));
  }

  /** Industries count by their base-year structures, in a geometric mean. */
  private static IntToDoubleFunction drivers(Context model, int[][] typesOf, Value structures) {
    Value output = model.reads("industry_output");
    Value income = model.reads("real_disposable_income");
    Value publicWorks = model.reads("public_construction");
    List<String> owners = model.dimension("construction_type").attribute("owner");
    int[][] users =
        IntStream.range(0, owners.size())
            .mapToObj(
                k ->
                    IntStream.range(0, typesOf.length)
                        .filter(i -> Arrays.stream(typesOf[i]).anyMatch(type -> type == k))
                        .toArray())
            .toArray(int[][]::new);
    return k ->
        switch (owners.get(k)) {
          case "residential" -> income.now() / income.base();
          case "public" -> publicWorks.now() / publicWorks.base();
          default ->
              exp(
                  sum(users[k], i -> structures.base(i) * log(output.now(i) / output.base(i)))
                      / sum(users[k], structures::base));
        };
  }

  /** The construction types that each industry's structures follow. */
  public static int[][] typesByIndustry(Context model) {
    Dimension types = model.dimension("construction_type");
    return model.dimension("industry").attribute("construction_types").stream()
        .map(
            codes ->
                Arrays.stream(codes.split(" ", -1))
                    .filter(code -> !code.isEmpty())
                    .mapToInt(types::index)
                    .toArray())
        .toArray(int[][]::new);
  }
}
