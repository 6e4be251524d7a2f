package iolift.equations.internal.consumption;

import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Context;
import java.util.List;

/**
 * The {@link DemandSystem}'s formula, and its estimation by Gauss-Newton on relative errors.
 *
 * <p>A group's mu is found in two steps. The equation {@code consumption_groups} gives each
 * category its own; {@code consumption} imposes their mean, weighted by budget shares.
 */
final class Pads {
  static final List<String> TERMS =
      List.of("level", "income", "income_change", "drift", "own_price", "group_price");

  private Pads() {}

  /**
   * Defines the mean prices and both equations, and returns the second. It leaves the names of the
   * {@link DemandSystem}'s formula, and {@code price_part} for the logarithm of the two price
   * factors.
   */
  static Behavior define(Context model) {
    model.let("share", "max(base(consumption), 0) / sum(max(base(consumption), 0))");
    model.let("group_share", "sum_by(share, consumption_group)");
    model.identity("mean_consumer_price", "exp(sum(share * log(category_price)))");
    model.identity(
        "group_price", "exp(sum_by(share * log(category_price), consumption_group) / group_share)");
    model.let("relative", "log(category_price) - log(mean_consumer_price)");
    model.let("within_group", "log(category_price) - for_each(log(group_price), category)");
    model.let("demand", "consumption_demand / base(consumption_demand)");
    model.let("y", "spending_per_head / base(spending_per_head)");
    model.let("dy", "diff(spending_per_head) / base(spending_per_head)");

    Behavior free = begin(model, "consumption_groups");
    model.let("mu", free.term("group_price", "-within_group").coefficients("group_price"));
    addIncome(model, free.explains("1 - lambda * relative - mu * within_group"));

    Behavior system = begin(model, "consumption");
    model.let("mu", "for_each(sum_by(share * mu, consumption_group) / group_share, category)");
    addIncome(model, system.explains("1 - lambda * relative"));
    return system;
  }

  private static Behavior begin(Context model, String name) {
    Behavior equation =
        model
            .behavior(name, "category")
            .linearized("log(demand)")
            .where("consumption_demand > 0")
            .term("own_price", "-relative");
    model.let("lambda", equation.coefficients("own_price"));
    return equation;
  }

  /** Each regressor is divided by actual demand with the price factors, K included, taken out. */
  private static void addIncome(Context model, Behavior equation) {
    model.let("price_part", "-lambda * relative - mu * within_group");
    model.let("at_base_prices", "demand * exp(-price_part - sum(share * lambda * relative))");
    equation
        .term("level", "1 / at_base_prices")
        .term("income", "y / at_base_prices")
        .term("income_change", "dy / at_base_prices")
        .term("drift", "structural_time / at_base_prices");
    model.let("a", equation.coefficients("level"));
    model.let("b", equation.coefficients("income"));
    model.let("c", equation.coefficients("income_change"));
    model.let("d", equation.coefficients("drift"));
  }
}
