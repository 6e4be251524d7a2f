package iolift.equations.internal.investment;

import iolift.databank.Dimension;
import iolift.databank.Variable;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import java.util.Arrays;
import java.util.List;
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
  protected void define(Context model) {
    letTypes(model);
    int[][] typesOf = typesByIndustry(model);
    model.letSum(
        "over_users",
        "construction_type",
        IntStream.range(0, model.dimension("construction_type").size())
            .mapToObj(
                k ->
                    IntStream.range(0, typesOf.length)
                        .filter(i -> Arrays.stream(typesOf[i]).anyMatch(type -> type == k))
                        .toArray())
            .toArray(int[][]::new));
    // Industries count by their base-year structures, in a geometric mean.
    model.let("growth", "base(structures) * log(industry_output / base(industry_output))");
    model.let("users_output", "exp(over_users(growth) / over_users(base(structures)))");
    model.let("income", "real_disposable_income / base(real_disposable_income)");
    model.let("public_works", "public_construction / base(public_construction)");
    model.identity(
        "construction_driver",
        "if(is_residential, income, if(is_public, public_works, users_output))");
    model
        .behavior("construction", "construction_type")
        .explains("log(construction / construction_driver)")
        .term("last_year", "log(construction / construction_driver)[-1]")
        .term("driver_growth", "dlog(construction_driver)")
        .term("driver_growth_1", "dlog(construction_driver)[-1]")
        .term("real_rate", "real_interest_rate")
        .term("rate_change", "(bond_rate - bond_rate[-2]) / 2")
        .term("oil_price", "mean(log(supply_price[oil_gas] / gdp_deflator), 0, 1)")
        .where("not(is_public)")
        .determines("construction", "construction_driver * exp(fitted)");
    model.forecast(
        "structures",
        "base(structures) * ratio(over_types(construction), over_types(base(construction)))");
  }

  /**
   * Names the types' owners, as {@code is_residential}, {@code is_nonresidential} and {@code
   * is_public}; and {@code over_types}, the sum over the types that an industry's structures
   * follow.
   */
  public static void letTypes(Context model) {
    List<String> owners = model.dimension("construction_type").attribute("owner");
    for (String owner : List.of("residential", "nonresidential", "public")) {
      model.let("is_" + owner, "construction_type", k -> owners.get(k).equals(owner) ? 1 : 0);
    }
    model.letSum("over_types", "industry", typesByIndustry(model));
  }

  private static int[][] typesByIndustry(Context model) {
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
