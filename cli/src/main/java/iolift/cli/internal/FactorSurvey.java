package iolift.cli.internal;

import iolift.databank.internal.Arithmetic;
import iolift.estimation.internal.factor.Assumptions;
import iolift.estimation.internal.factor.FactorData;
import iolift.estimation.internal.factor.FactorEstimate;
import iolift.estimation.internal.factor.TfpGrowth;
import iolift.estimation.internal.factor.Variant;
import iolift.estimation.internal.factor.YearResult;
import iolift.scenarios.internal.Format;
import iolift.scenarios.internal.Report;
import iolift.scenarios.internal.report.Chart;
import iolift.scenarios.internal.report.ChartPage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One model of factor demand, estimated for every industry. */
final class FactorSurvey {
  static final List<String> TABLES = List.of("industries", "regularity");
  private static final double SIGNIFICANCE = 0.05;

  private final Map<String, FactorData> samples;
  private final Variant variant;
  private final List<Optional<FactorEstimate>> fits;
  private final List<Optional<FactorEstimate>> withoutPriors;

  FactorSurvey(
      Map<String, FactorData> samples,
      Variant variant,
      Assumptions assumptions,
      boolean alsoWithoutPriors) {
    this.samples = samples;
    this.variant = variant;
    fits = fit(assumptions);
    withoutPriors = alsoWithoutPriors ? fit(assumptions.withoutPriors()) : List.of();
  }

  private List<Optional<FactorEstimate>> fit(Assumptions assumptions) {
    return List.copyOf(samples.values()).parallelStream()
        .map(data -> FactorEstimate.ifItConverges(data, variant, assumptions))
        .toList();
  }

  Map<String, Report> tables(Format format) {
    Map<String, Report> tables = new LinkedHashMap<>();
    tables.put("industries", industries(format));
    Report counts =
        new Report(
            "Industries, of " + samples.size() + ": " + variant.describe(),
            List.of("estimate", "with_research", "converged", "regular", "not_rejected", "both"),
            1);
    count(counts, "as specified", fits);
    if (!withoutPriors.isEmpty()) {
      count(counts, "without priors", withoutPriors);
    }
    counts.note("Not rejected: by the overidentification test at 5%. Both: that, and regular.");
    tables.put("regularity", counts);
    return tables;
  }

  private void count(Report table, String label, List<Optional<FactorEstimate>> estimates) {
    List<FactorEstimate> converged = estimates.stream().flatMap(Optional::stream).toList();
    Predicate<FactorEstimate> regular = fit -> fit.irregularities().isEmpty();
    Predicate<FactorEstimate> accepted =
        fit -> fit.overidentification().probability() > SIGNIFICANCE;
    table.add(
        List.of(label),
        Stream.of(
                samples.values().stream().filter(FactorData::hasResearch).count(),
                (long) converged.size(),
                converged.stream().filter(regular).count(),
                converged.stream().filter(accepted).count(),
                converged.stream().filter(regular.and(accepted)).count())
            .map(String::valueOf)
            .toList());
  }

  private Report industries(Format format) {
    Report table =
        new Report(
            "Factor demand by industry: " + variant.describe(),
            List.of(
                "industry",
                "status",
                "m_kk",
                "m_rr",
                "scale",
                "utilization",
                "tfp",
                "technical_change",
                "scale_effect",
                "adjustment",
                "unexplained"),
            2);
    List<String> codes = List.copyOf(samples.keySet());
    table.note(
        "TFP and its sources are in percent a year. Adjustment includes variable depreciation.");
    for (int i = 0; i < codes.size(); i++) {
      if (fits.get(i).isEmpty()) {
        table.add(
            List.of(codes.get(i), "not converged"),
            FactorTables.numbers(format, 2, Arithmetic.vector(9, k -> Double.NaN)));
        continue;
      }
      FactorEstimate fit = fits.get(i).orElseThrow();
      TfpGrowth growth = TfpGrowth.mean(TfpGrowth.byYear(fit));
      table.add(
          List.of(codes.get(i), fit.irregularities().isEmpty() ? "regular" : "irregular"),
          FactorTables.numbers(
              format,
              2,
              fit.accelerator().kk(),
              fit.data().hasResearch() ? fit.accelerator().rr() : Double.NaN,
              FactorTables.mean(fit, YearResult::scale),
              FactorTables.mean(fit, YearResult::utilization),
              100 * growth.total(),
              100 * growth.technicalChange(),
              100 * growth.scale(),
              100
                  * (growth.temporaryEquilibrium()
                      + growth.directAdjustment()
                      + growth.variableDepreciation()),
              100 * growth.unexplained()));
      if (!fit.irregularities().isEmpty()) {
        table.note(codes.get(i) + ": " + String.join("; ", fit.irregularities()) + ".");
      }
    }
    return table;
  }

  ChartPage page() {
    List<FactorEstimate> regular =
        fits.stream()
            .flatMap(Optional::stream)
            .filter(fit -> fit.irregularities().isEmpty())
            .toList();
    List<TfpGrowth> growth =
        regular.stream().map(fit -> TfpGrowth.mean(TfpGrowth.byYear(fit))).toList();
    ChartPage page = new ChartPage("Factor demand in every industry");
    if (!regular.isEmpty()) {
      double[] tfp = growth.stream().mapToDouble(parts -> 100 * parts.total()).toArray();
      page.paragraph("Each point is an industry whose estimate is regular.")
          .chart(
              new Chart("Technical change against TFP growth", "TFP", "percent a year")
                  .points(
                      "technical change",
                      tfp,
                      growth.stream().mapToDouble(parts -> 100 * parts.technicalChange()).toArray())
                  .dashed("equal", tfp, tfp))
          .chart(
              new Chart(
                      "Speed of adjustment against returns to scale",
                      "scale",
                      "share of the gap a year")
                  .points(
                      "capital",
                      regular.stream()
                          .mapToDouble(fit -> FactorTables.mean(fit, YearResult::scale))
                          .toArray(),
                      regular.stream().mapToDouble(fit -> fit.accelerator().kk()).toArray())
                  .withZero());
    }
    tables(Format.TEXT).values().forEach(page::table);
    return page;
  }
}
