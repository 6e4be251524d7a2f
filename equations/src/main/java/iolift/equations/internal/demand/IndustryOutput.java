package iolift.equations.internal.demand;

import iolift.databank.internal.Aggregation;
import iolift.databank.internal.FisherIndex;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.core.Formulas;
import java.util.Arrays;

/** An industry's output and price: chained Fisher indexes over its sectors. */
public final class IndustryOutput extends Block {
  public IndustryOutput() {
    super("industry_output", "fisher", "Industry output and prices, chained over sectors");
  }

  @Override
  protected Equation define(Context model) {
    Value output = model.reads("output");
    Value price = model.reads("price");
    Result volume = model.writes("industry_output");
    Result level = model.writes("industry_price");
    Aggregation sectors = model.aggregation("sector", "industry");

    return () -> {
      FisherIndex[] links = new FisherIndex[sectors.groups()];
      Arrays.setAll(links, i -> Formulas.link(price, output, sectors.members(i)));
      volume.set(i -> volume.lag(1, i) * links[i].volumeRatio());
      level.set(i -> level.lag(1, i) * links[i].priceRatio());
    };
  }
}
