package iolift.scenarios.internal.imported;

import iolift.databank.internal.Arithmetic;
import iolift.engine.Binding;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Final demand, in the table's prices: its base value, plus the change in each final use, induced
 * consumption, and the imports that fixes on output displace.
 */
public final class TableDemand extends TableModule {
  public TableDemand() {
    super("final_uses", "table", "Final demand as in the table, plus changes in its parts");
  }

  @Override
  public Equation bind(Binding model) {
    Optional<Value> uses = Optional.of("final_use").filter(model::has).map(model::reads);
    List<Value> additions =
        Stream.of("induced_consumption", "import_displacement")
            .filter(model::has)
            .map(model::reads)
            .toList();
    Result demand = model.writes("final_demand");
    int kinds = uses.map(matrix -> matrix.size() / demand.size()).orElse(0);
    return () ->
        demand.set(
            i ->
                demand.base(i)
                    + Arithmetic.sum(
                        kinds,
                        k ->
                            uses.orElseThrow().now(i * kinds + k)
                                - uses.orElseThrow().base(i * kinds + k))
                    + Arithmetic.sum(additions.size(), k -> additions.get(k).now(i)));
  }
}
