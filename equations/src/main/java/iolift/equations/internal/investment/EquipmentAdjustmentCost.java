package iolift.equations.internal.investment;

import static java.lang.Math.log;

import iolift.engine.Value;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Context;
import iolift.estimation.internal.LinearQuadratic;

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
  void addNetInvestment(Context model, Behavior equation, Value cost, Value stock) {
    Value output = model.reads("industry_output");
    Value time = model.reads("structural_time");
    double speed =
        speed(
            model.parameter("curvature", 0.001, 1000),
            model.parameter("adjustment_cost", 0.001, 1000),
            model.parameter("discount_rate", 0, 1));
    equation
        .term("intensity", i -> speed)
        .term("deepening", i -> speed * time.now())
        .term("output", i -> speed * log(output.now(i)))
        .term(
            "cost_of_capital", i -> speed * log(cost.now(i) * cost.lag(1, i) * cost.lag(2, i)) / 3)
        .term("stock", i -> speed * log(stock.lag(1, i)));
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
