package iolift.equations.internal.investment;

import iolift.databank.Dimension;
import iolift.databank.InputException;
import iolift.databank.Variable;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Csv;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Shape;
import iolift.databank.internal.Table;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.spec.Specification;
import iolift.fixes.internal.expression.Environment;
import iolift.fixes.internal.expression.Formula;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Capital by industry (Wilson 2001, section 3). New equipment counts as nominal investment over the
 * consumption deflator, times a quality that grows at the industry's rate of embodied change. It
 * ages in the {@link Buckets}. Structures are a perpetual inventory: S = (1 - d) S(-1) + I.
 */
public final class Capital extends Block {
  private static final String RATES = "specifications/embodied-change.csv";
  private static final String UNIT = "$m of consumption, at reference-year quality";

  /** Rates of embodied change in percent a year, by industry. */
  private record Rates(List<Double> percent) {}

  public Capital() {
    super(
        "capital",
        "buckets",
        "Quality-adjusted equipment in three cascading buckets, and structures",
        Variable.vector(
            "embodied_change",
            "industry",
            "percent a year",
            "Growth in the quality of new equipment"),
        Variable.vector(
            "equipment_quality",
            "industry",
            "index, reference year = 1",
            "Quality of new equipment"),
        Variable.vector("equipment_bucket_1", "industry", UNIT, "Newest equipment"),
        Variable.vector("equipment_bucket_2", "industry", UNIT, "Older equipment"),
        Variable.vector("equipment_bucket_3", "industry", UNIT, "Oldest equipment"),
        Variable.vector(
            "equipment_capital", "industry", UNIT, "Quality-adjusted equipment capital"));
  }

  @Override
  protected void define(Context model) {
    Stream.of("first_spill", "second_catch", "later_spill", "third_catch")
        .forEach(rate -> model.parameter(rate, 0, 1));
    model.parameter("quality_reference_year", 1900, 2100);
    Rates rates =
        model.file(RATES, Rates.class, file -> readRates(file, model.dimension("industry")));
    model.let("rate", "industry", rates.percent()::get);
    model.identity("embodied_change", "rate");
    model.let("gain", "1 + embodied_change / 100");
    model.identity(
        "equipment_quality",
        "if(elapsed <= 0, gain^(year - quality_reference_year), equipment_quality[-1] * gain)");
    for (int k = 1; k <= Buckets.COUNT; k++) {
      model.let("last_" + k, "if(has(equipment[-1]), equipment_bucket_" + k + "[-1], 0)");
    }
    model.let("inflow", "equipment * equipment_price / consumption_price * equipment_quality");
    model.identity("equipment_bucket_1", "(1 - first_spill) * last_1 + inflow");
    model.identity("equipment_bucket_2", "(1 - later_spill) * last_2 + second_catch * last_1");
    model.identity("equipment_bucket_3", "(1 - later_spill) * last_3 + third_catch * last_2");
    model.identity(
        "equipment_capital", "equipment_bucket_1 + (equipment_bucket_2 + equipment_bucket_3)");
    model.forecast(
        "structures_capital",
        "structures_capital[-1] * (1 - structures_depreciation / 100) + structures");
  }

  /** The stock that the same buckets hold if quality never changes. For history only. */
  public static Formula unadjusted(Context model) {
    Formula inflow = model.formula("equipment * equipment_price / consumption_price");
    return new Unadjusted(
        inflow.shape(),
        inflow,
        model.formula("has(equipment)"),
        buckets(
            model.file(Specification.path("capital"), Specification.class, Specification::read)));
  }

  private record Unadjusted(Shape shape, Formula inflow, Formula known, Buckets buckets)
      implements Formula {
    @Override
    public double at(Environment run, int year, int industry) {
      int oldest =
          (int)
              IntStream.iterate(1, lag -> known.at(run, year - lag, 0) == 1, lag -> lag + 1)
                  .count();
      return buckets
          .stock(Arithmetic.vector(oldest + 1, t -> inflow.at(run, year - oldest + t, industry)))[
          oldest];
    }
  }

  private static Buckets buckets(Specification rates) {
    return new Buckets(
        rates.parameter("first_spill", 0, 1),
        rates.parameter("second_catch", 0, 1),
        rates.parameter("later_spill", 0, 1),
        rates.parameter("third_catch", 0, 1));
  }

  private static Rates readRates(Path file, Dimension industries) {
    Table table = Table.read(file, "industry", "rate");
    Map<Integer, Double> rates = new TreeMap<>();
    Problems problems = new Problems();
    for (Csv.Line row : table.rows()) {
      problems.attempt(
          table.place(row),
          () -> {
            double rate = table.number(row, "rate");
            if (rate <= -1) {
              throw new InputException("a rate is a fraction a year, and must be above -1");
            }
            if (rates.put(industries.index(table.text(row, "industry")), 100 * rate) != null) {
              throw new InputException("this industry is repeated");
            }
          });
    }
    problems.report();
    IntStream.range(0, industries.size())
        .filter(i -> !rates.containsKey(i))
        .forEach(i -> problems.add(file.toString(), industries.code(i) + " has no rate"));
    problems.report();
    return new Rates(List.copyOf(rates.values()));
  }
}
