package iolift.scenarios.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Deviation tables.
 *
 * @param items the cells to compare, in the base run
 * @param measure one for all variables; if empty, the usual one for each
 */
public record Comparison(Run base, List<Run> runs, List<Item> items, Optional<Measure> measure) {
  /** The last year that all the runs reach. */
  public int lastYear() {
    return runs.stream()
        .mapToInt(run -> run.forecast().lastYear())
        .reduce(base.forecast().lastYear(), Math::min);
  }

  /** A few years, from the first in which anything differs. */
  public List<Integer> summaryYears() {
    int first = base.forecast().lastDataYear() + 1;
    IntPredicate differs =
        year ->
            runs.stream()
                .anyMatch(
                    run -> items.stream().anyMatch(item -> item.in(run).at(year) != item.at(year)));
    return Years.summary(
        IntStream.rangeClosed(first, lastYear()).filter(differs).findFirst().orElse(first),
        lastYear());
  }

  public String render(List<Integer> years, Format format) {
    List<Run> shown =
        measure.equals(Optional.of(Measure.LEVEL))
            ? Stream.concat(Stream.of(base), runs.stream()).toList()
            : runs;
    if (format == Format.CSV) {
      return asCsv(shown, years).render(format);
    }
    return shown.stream()
        .map(run -> asText(run, years).render(format))
        .collect(Collectors.joining("\n"));
  }

  private Report asCsv(List<Run> shown, List<Integer> years) {
    Report report =
        new Report("", List.of("run", "variable", "row", "column", "year", "value", "unit"), 4);
    for (Run run : shown) {
      for (Item item : items) {
        double[] values = deviations(item, run, years);
        List<String> keys = Stream.concat(Stream.of(run.name()), item.keys().stream()).toList();
        IntStream.range(0, values.length)
            .forEach(
                t ->
                    report.add(
                        keys,
                        List.of(years.get(t).toString(), Report.exact(values[t]), unit(item))));
      }
    }
    return report;
  }

  private Report asText(Run run, List<Integer> years) {
    boolean levels = measure.equals(Optional.of(Measure.LEVEL));
    Report report =
        new Report(
            run.name()
                + (levels ? ": levels" : ": deviation from " + base.name())
                + " ("
                + run.model()
                + ")",
            Values.header(years),
            2);
    for (Item item : items) {
      double[] values = deviations(item, run, years);
      int decimals =
          unit(item).equals("percent") || unit(item).equals("points") ? 2 : Report.decimals(values);
      report.add(
          List.of(item.label(), unit(item)),
          Arrays.stream(values).mapToObj(value -> Report.fixed(value, decimals)).toList());
    }
    return report;
  }

  private double[] deviations(Item item, Run run, List<Integer> years) {
    Item other = item.in(run);
    return years.stream()
        .mapToDouble(year -> measure(item).of(item.at(year), other.at(year)))
        .toArray();
  }

  private Measure measure(Item item) {
    return measure.orElseGet(() -> Measure.usualFor(item.series().variable()));
  }

  private String unit(Item item) {
    return measure(item).unit(item.series().variable());
  }
}
