package iolift.scenarios.internal.imported;

import iolift.databank.internal.Arithmetic;
import iolift.engine.Binding;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * What follows from output q and prices. Real value added = q (1 - the column sum of A - o), where
 * o is imported inputs and product taxes per unit; in current prices it is q (v - o). Pay, in the
 * table's prices, and jobs move in proportion to output.
 */
public final class TableTotals extends TableModule {
  public TableTotals() {
    super("totals", "table", "Value added, pay, jobs and their totals");
  }

  @Override
  public Equation bind(Binding model) {
    Value output = model.reads("output");
    Value coefficients = model.reads("coefficients");
    Value primary = model.reads("unit_value_added");
    Value other = model.reads("unit_other_inputs");
    Result valueAdded = model.writes("value_added");
    Result real = model.writes("gdp_real");
    Result nominal = model.writes("gdp_nominal");
    Result deflator = model.writes("gdp_deflator");
    Result totalOutput = model.writes("total_output");
    int size = output.size();
    List<Equation> equations = new ArrayList<>();
    equations.add(
        () -> {
          double[] inputs =
              Arithmetic.rowTimes(Arithmetic.vector(size, i -> 1), coefficients.cells());
          valueAdded.set(j -> output.now(j) * (1 - inputs[j] - other.now(j)));
          real.set(Arithmetic.sum(valueAdded.cells()));
          nominal.set(Arithmetic.sum(size, j -> output.now(j) * (primary.now(j) - other.now(j))));
          deflator.set(real.now() == 0 ? 1 : nominal.now() / real.now());
          totalOutput.set(Arithmetic.sum(output.cells()));
        });
    for (String name : List.of("income", "jobs")) {
      if (model.has(name)) {
        Result amount = model.writes(name);
        Result total = model.writes("total_" + name);
        equations.add(
            () -> {
              amount.set(
                  j -> amount.base(j) * (output.base(j) == 0 ? 1 : output.now(j) / output.base(j)));
              total.set(Arithmetic.sum(amount.cells()));
            });
      }
    }
    return Equation.inOrder(equations.toArray(Equation[]::new));
  }
}
