package iolift.equations.internal.investment;

import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Context;
import iolift.estimation.internal.LinearQuadratic;
import iolift.fixes.internal.expression.Formula;

/**
 * Equipment investment by a firm that pays to change its stock (Nadiri and Prucha 1999, section
 * 3.2), with one stock, in logarithms:
 *
 * <pre>
 * I / K(-1) = depreciation + m * (log K* - log K(-1))
 * log K*    = a + d * T + log output + s * log cost of capital
 * </pre>
 *
 * The firm expects today's output to last, and the mean cost of capital of three years. Every term
 * holds the speed m, so the coefficients are those of the desired stock K*.
 */
public final class EquipmentAdjustmentCost extends Equipment {
  public EquipmentAdjustmentCost() {
    super("adjustment-cost", "The gap to a desired stock closes as fast as adjustment costs allow");
  }

  @Override
  public boolean hasOwnFiles() {
    return true;
  }

  @Override
  void addNetInvestment(Context model, Behavior equation) {
    double speed =
        speed(
            model.parameter("curvature", 0.001, 1000),
            model.parameter("adjustment_cost", 0.001, 1000),
            model.parameter("discount_rate", 0, 1));
    model.let("speed", Formula.of(speed));
    equation
        .term("intensity", "speed")
        .term("deepening", "speed * structural_time")
        .term("output", "speed * log(industry_output)")
        .term("cost_of_capital", "speed * mean(log(cost_of_capital), 0, 2)")
        .term("stock", "speed * log(equipment_stock[-1])");
  }

  /**
   * The share m of the gap that is closed in a year, by a firm that minimizes the present value of
   * A * gap^2 + B * change^2. It solves their (3.19), B m^2 + (A + r B) m - A = 0.
   */
  public static double speed(double curvature, double adjustmentCost, double discountRate) {
    double[][] one = {{1}};
    return -LinearQuadratic.minimize(
            1 / (1 + discountRate),
            one,
            one,
            new double[][] {{curvature}},
            new double[][] {{0}},
            new double[][] {{adjustmentCost}})
        .rule()[0][0];
  }
}
