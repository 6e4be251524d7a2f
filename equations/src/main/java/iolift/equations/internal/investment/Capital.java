package iolift.equations.internal.investment;

import iolift.databank.Dimension;
import iolift.databank.InputException;
import iolift.databank.Variable;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Csv;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Table;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.spec.Specification;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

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
  protected Equation define(Context model) {
    Value investment = model.reads("equipment");
    Value price = model.reads("equipment_price");
    Value deflator = model.reads("consumption_price");
    Result change = model.writes("embodied_change");
    Result quality = model.writes("equipment_quality");
    List<Result> contents =
        IntStream.rangeClosed(1, Buckets.COUNT)
            .mapToObj(k -> model.writes("equipment_bucket_" + k))
            .toList();
    Buckets buckets = buckets(model.specification());
    double reference = model.parameter("quality_reference_year", 1900, 2100);

    Rates rates =
        model.file(RATES, Rates.class, file -> readRates(file, model.dimension("industry")));

    List<Equation> steps = new ArrayList<>();
    steps.add(change.identity(rates.percent()::get));
    steps.add(
        quality.identity(
            i ->
                model.elapsed() <= 0
                    ? Math.pow(1 + change.now(i) / 100, model.year() - reference)
                    : quality.lag(1, i) * (1 + change.now(i) / 100)));
    IntStream.range(0, Buckets.COUNT)
        .forEach(
            bucket ->
                steps.add(
                    contents
                        .get(bucket)
                        .identity(
                            i ->
                                buckets.next(
                                    bucket,
                                    investment.now(i)
                                        * price.now(i)
                                        / deflator.now()
                                        * quality.now(i),
                                    k -> investment.has(1) ? contents.get(k).lag(1, i) : 0))));
    steps.add(
        model
            .writes("equipment_capital")
            .identity(i -> Arithmetic.sum(Buckets.COUNT, k -> contents.get(k).now(i))));

    Value built = model.reads("structures");
    Value depreciation = model.reads("structures_depreciation");
    Result structures = model.writes("structures_capital");
    steps.add(
        () ->
            structures.set(
                i -> structures.lag(1, i) * (1 - depreciation.now(i) / 100) + built.now(i)));
    return Equation.inOrder(steps.toArray(Equation[]::new));
  }

  /** The stock that the same buckets hold if quality never changes. For history only. */
  public static IntToDoubleFunction unadjusted(Context model) {
    Buckets buckets =
        buckets(
            model.file(Specification.path("capital"), Specification.class, Specification::read));
    Value investment = model.data("equipment");
    Value price = model.data("equipment_price");
    Value deflator = model.data("consumption_price");
    return i -> {
      int oldest = (int) IntStream.iterate(1, investment::has, lag -> lag + 1).count();
      return buckets
          .stock(
              Arithmetic.vector(
                  oldest + 1,
                  t ->
                      investment.lag(oldest - t, i)
                          * price.lag(oldest - t, i)
                          / deflator.lag(oldest - t)))[oldest];
    };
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
