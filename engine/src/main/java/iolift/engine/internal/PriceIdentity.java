package iolift.engine.internal;

import iolift.databank.internal.Arithmetic;
import iolift.engine.Binding;
import iolift.engine.Equation;
import iolift.engine.EquationModule;
import iolift.engine.Result;
import iolift.engine.Value;
import java.util.Optional;

/**
 * Prices: p = sA + v, where s is the supply price; with no import prices, p = pA + v.
 *
 * <p>It is solved as p(I - A) = (s - p)A + v. The small term for imports comes from the pass
 * before, so that the factors of I - A serve the whole year.
 *
 * <p>A fix on a price is passed on to the sectors that buy the product. The unit value added that
 * it takes is written to {@code price_wedge}, which a model that has this variable adds to capital
 * income.
 */
public final class PriceIdentity implements EquationModule {
  private static final String WEDGE = "price_wedge";

  @Override
  public String block() {
    return "price";
  }

  @Override
  public String name() {
    return "leontief";
  }

  @Override
  public String description() {
    return "p = pA + v, with imported inputs at import prices";
  }

  @Override
  public Equation bind(Binding model) {
    Value coefficients = model.reads("coefficients");
    Value valueAdded = model.reads("unit_value_added");
    Writer price = (Writer) model.writes("price").neverNegative();
    Optional<Value> supplyPrice =
        model.has("supply_price") ? Optional.of(model.reads("supply_price")) : Optional.empty();
    Optional<Result> wedge =
        model.has(WEDGE) ? Optional.of(model.writes(WEDGE).history(i -> 0)) : Optional.empty();
    CoreSolution solution =
        new CoreSolution(model.dimension("sector"), coefficients, price, wedge, true);
    if (supplyPrice.isEmpty()) {
      return () -> solution.settle(valueAdded.cells());
    }
    Value supply = supplyPrice.get();
    return () -> {
      double[] imported =
          Matrix.now(coefficients)
              .rowTimes(Arithmetic.vector(price.size(), i -> supply.now(i) - price.now(i)));
      solution.settle(Arithmetic.vector(price.size(), j -> imported[j] + valueAdded.now(j)));
    };
  }
}
