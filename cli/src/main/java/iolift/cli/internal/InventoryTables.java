package iolift.cli.internal;

import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Numbers;
import iolift.estimation.internal.Matrices;
import iolift.estimation.internal.inventories.Disturbances;
import iolift.estimation.internal.inventories.Economy;
import iolift.estimation.internal.inventories.Fitted;
import iolift.estimation.internal.inventories.History;
import iolift.estimation.internal.inventories.InventoryStudy;
import iolift.estimation.internal.inventories.InventoryStudy.Noise;
import iolift.estimation.internal.inventories.InventoryStudy.Origin;
import iolift.estimation.internal.inventories.Moments;
import iolift.estimation.internal.inventories.Quarter;
import iolift.estimation.internal.inventories.Simulations;
import iolift.estimation.internal.inventories.Statistics;
import iolift.estimation.internal.inventories.SteadyState;
import iolift.scenarios.internal.Format;
import iolift.scenarios.internal.Report;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of the study of inventories. */
final class InventoryTables {
  /** The paper's tables. */
  static final List<String> MAIN =
      List.of(
          "steady_state",
          "parameters",
          "autocorrelations",
          "covariances",
          "rules",
          "growth",
          "changes",
          "volatility");

  static final List<String> NAMES =
      Stream.concat(MAIN.stream(), Stream.of("spread", "responses", "disturbances", "data"))
          .toList();

  private static final int LAGS = 8;

  private final InventoryStudy study;
  private final Origin fit;
  private final Format format;
  private final List<Quarter> sample;

  /** The fit is the one that is simulated beside the stated model. */
  InventoryTables(InventoryStudy study, Origin fit, Format format) {
    this.study = study;
    this.fit = fit;
    this.format = format;
    sample = study.history().sample();
  }

  Map<String, Report> tables(Predicate<String> wanted) {
    Map<String, Report> tables = new LinkedHashMap<>();
    NAMES.stream().filter(wanted).forEach(name -> tables.put(name, table(name)));
    return tables;
  }

  private Report table(String name) {
    return switch (name) {
      case "steady_state" -> steadyState();
      case "parameters" -> parameters();
      case "autocorrelations" -> autocorrelations();
      case "covariances" -> covariances();
      case "rules" -> rules();
      case "growth" ->
          moments(
              Moments.GROWTH,
              "Quarterly growth: standard deviations, and correlations with output (Table 6.1)");
      case "changes" -> changes();
      case "volatility" ->
          moments(
              Moments.VOLATILITY,
              "Volatility: absolute change over mean share, relative to output's (Table 6.3)");
      case "spread" -> spread();
      case "responses" -> responses();
      case "disturbances" -> disturbances();
      case "data" -> data();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private Report steadyState() {
    List<String> labels = study.history().labels();
    return columns(
        "Means over "
            + labels.get(0)
            + "-"
            + labels.get(labels.size() - 1)
            + ", and steady states (Table 5.1)",
        List.of(
            "figure",
            "paper's data",
            "data",
            "paper",
            "stated",
            "calibrated",
            "paper's estimate",
            "estimated"),
        List.of(
            "consumption / output",
            "investment / output",
            "inventory investment / output",
            "capital / output",
            "inventories / output",
            "hours",
            "growth of output"),
        4,
        InventoryPaper.figures(InventoryPaper.DATA_MEANS),
        new double[] {
          Moments.share(sample, Quarter::consumption),
          Moments.share(sample, Quarter::investment),
          Moments.share(sample, Quarter::inventoryInvestment),
          Moments.share(sample, Quarter::capital),
          Moments.share(sample, Quarter::inventories),
          Moments.mean(sample, Quarter::hours),
          Statistics.mean(Moments.growth(sample, Quarter::output))
        },
        InventoryPaper.figures(InventoryPaper.STEADY_STATE),
        steadyState(Origin.STATED),
        steadyState(Origin.CALIBRATED),
        InventoryPaper.figures(InventoryPaper.ESTIMATED_STEADY_STATE),
        steadyState(Origin.ESTIMATED));
  }

  private double[] steadyState(Origin origin) {
    SteadyState steady = study.economy(origin, Noise.ESTIMATED).rules().steady();
    return new double[] {
      steady.consumptionShare(),
      steady.investmentShare(),
      steady.inventoryInvestmentShare(),
      steady.capitalRatio(),
      steady.inventoryRatio(),
      steady.hours(),
      steady.growth()
    };
  }

  private Report parameters() {
    Fitted calibrated = study.calibrated();
    Fitted estimated = study.estimated();
    Report report =
        columns(
            "Parameters (Table 5.2)",
            List.of(
                "parameter",
                "paper",
                "calibrated",
                "calibrated se",
                "paper's estimate",
                "estimated",
                "estimated se"),
            Stream.concat(Fitted.PARAMETERS.stream(), Stream.of("log likelihood")).toList(),
            3,
            InventoryPaper.figures(InventoryPaper.CALIBRATED),
            appended(calibrated.parameters(), calibrated.logLikelihood()),
            appended(calibrated.standardErrors(), Double.NaN),
            InventoryPaper.figures(InventoryPaper.ESTIMATED),
            appended(estimated.parameters(), estimated.logLikelihood()),
            appended(estimated.standardErrors(), Double.NaN));
    fits()
        .forEach(
            (name, fitted) -> {
              if (!fitted.onBounds().isEmpty()) {
                report.note(
                    "On a bound in the "
                        + name
                        + " model: "
                        + String.join(", ", fitted.onBounds())
                        + ". Standard errors take these as given.");
              }
              if (Arrays.stream(fitted.standardErrors()).noneMatch(Double::isFinite)) {
                report.note(
                    "The " + name + " model's Hessian is singular, so it has no standard errors.");
              }
            });
    return report;
  }

  private Report autocorrelations() {
    Report report =
        report(
            "Autocorrelations of the fitted disturbances, by lag (Table 5.3)",
            List.of("model", "disturbance"),
            IntStream.rangeClosed(1, LAGS).mapToObj(Integer::toString).toList());
    byDisturbance(
        report,
        (series, j) ->
            Arithmetic.vector(LAGS, lag -> Statistics.autocorrelation(series[j], lag + 1)));
    report.note(
        "White noise would give 0, with a standard error of "
            + Report.fixed(1 / Math.sqrt(sample.size() - 1.0), 2)
            + ".");
    return report;
  }

  private Report covariances() {
    Report report =
        report(
            "Standard deviations and correlations of the fitted disturbances (Table 5.4)",
            List.of("model", "disturbance"),
            Stream.concat(Stream.of("sd"), Disturbances.NAMES.stream()).toList());
    byDisturbance(
        report,
        (series, j) ->
            Arithmetic.vector(
                series.length + 1,
                k ->
                    k == 0
                        ? Statistics.deviation(series[j])
                        : Statistics.correlation(series[j], series[k - 1])));
    return report;
  }

  private void byDisturbance(Report report, BiFunction<double[][], Integer, double[]> row) {
    fits()
        .forEach(
            (name, fitted) -> {
              double[][] series = fitted.disturbances();
              for (int j = 0; j < series.length; j++) {
                report.add(
                    List.of(name, Disturbances.NAMES.get(j)), fixed(row.apply(series, j), 3));
              }
            });
  }

  private Report rules() {
    Economy stated = study.economy(Origin.STATED, Noise.ESTIMATED);
    Report report =
        columns(
            "Decision rules, in logs relative to technology (Table 5.5)",
            List.of("coefficient", "paper", "stated", "calibrated", "estimated"),
            List.copyOf(stated.rules().reducedForm(stated.shocks()).keySet()),
            5,
            InventoryPaper.figures(InventoryPaper.RULES),
            rules(stated),
            rules(study.calibrated().economy()),
            rules(study.estimated().economy()));
    report.note(
        "The paper's coefficients on signals rest on other covariances than the stated ones, and"
            + " are left out.");
    return report;
  }

  private static double[] rules(Economy economy) {
    return economy.rules().reducedForm(economy.shocks()).values().stream()
        .mapToDouble(x -> x)
        .toArray();
  }

  private Report changes() {
    Report report =
        moments(Moments.CHANGES, "Mean absolute quarterly change, over output (Table 6.2)");
    report.note(
        "Without noise, inventory investment's change falls by "
            + origins().stream()
                .map(
                    origin ->
                        Report.fixed(100 * study.residualShare(origin), 0)
                            + "% in the "
                            + name(origin)
                            + " model")
                .collect(Collectors.joining(" and "))
            + ".");
    return report;
  }

  private Report moments(Moments moments, String title) {
    Report report = report(title, List.of("case", "source"), moments.names());
    report.add(List.of("data", "paper"), significant(InventoryPaper.data(moments), 3));
    report.add(List.of("data", "data"), significant(moments.of(sample), 3));
    int histories = study.specification().whole("histories");
    for (Noise noise : Noise.values()) {
      InventoryPaper.model(moments, noise)
          .ifPresent(printed -> report.add(List.of(name(noise), "paper"), significant(printed, 3)));
      for (Origin origin : origins()) {
        Simulations simulations = study.simulations(origin, noise);
        report.add(List.of(name(noise), name(origin)), significant(simulations.means(moments), 3));
        int lost = histories - Arrays.stream(simulations.counts(moments)).min().orElse(histories);
        if (lost > 0) {
          report.note(
              "In "
                  + lost
                  + " of "
                  + histories
                  + " histories of the "
                  + name(origin)
                  + " model with "
                  + name(noise)
                  + ", a mean share is not positive and its figure is left out.");
        }
      }
    }
    return report;
  }

  private Report spread() {
    Report report =
        report(
            "The simulated statistics across histories",
            List.of("table", "case", "source", "statistic"),
            List.of("mean", "sd", "histories"));
    for (Moments moments : Moments.values()) {
      for (Noise noise : Noise.values()) {
        for (Origin origin : origins()) {
          Simulations simulations = study.simulations(origin, noise);
          double[] means = simulations.means(moments);
          double[] deviations = simulations.deviations(moments);
          int[] counts = simulations.counts(moments);
          for (int j = 0; j < means.length; j++) {
            report.add(
                List.of(
                    moments.name().toLowerCase(Locale.ROOT),
                    name(noise),
                    name(origin),
                    moments.names().get(j)),
                significant(new double[] {means[j], deviations[j], counts[j]}, 3));
          }
        }
      }
    }
    return report;
  }

  private Report responses() {
    Report report =
        report(
            "Responses to one standard deviation, in percent; inventory investment in percent of"
                + " output",
            List.of("source", "case", "shock", "quarter"),
            Economy.RESPONSES);
    for (Origin origin : origins()) {
      for (Noise noise : List.of(Noise.ESTIMATED, Noise.NO)) {
        // Without noise, only the two innovations move anything.
        for (int shock = 0; shock < (noise == Noise.NO ? 2 : 4); shock++) {
          double[][] path =
              Matrices.transpose(
                  study
                      .economy(origin, noise)
                      .response(shock, study.specification().whole("horizon")));
          for (int t = 0; t < path.length; t++) {
            report.add(
                List.of(
                    name(origin),
                    name(noise),
                    Disturbances.NAMES.get(shock),
                    Integer.toString(t + 1)),
                fixed(path[t], 3));
          }
        }
      }
    }
    return report;
  }

  private Report disturbances() {
    Report report = report("Fitted disturbances", List.of("model", "quarter"), Disturbances.NAMES);
    List<String> labels = study.history().labels();
    fits()
        .forEach(
            (name, fitted) -> {
              double[][] byQuarter = Matrices.transpose(fitted.disturbances());
              for (int t = 0; t < byQuarter.length; t++) {
                report.add(List.of(name, labels.get(t)), fixed(byQuarter[t], 4));
              }
            });
    return report;
  }

  private Report data() {
    Report report =
        report(
            "The data, per person",
            List.of("quarter"),
            List.of("output", "consumption", "investment", "capital", "inventories", "hours"));
    int quarter = study.history().first();
    for (Quarter q : study.history().quarters()) {
      report.add(
          List.of(History.label(quarter++)),
          significant(
              new double[] {
                q.output(), q.consumption(), q.investment(), q.capital(), q.inventories(), q.hours()
              },
              6));
    }
    return report;
  }

  private Map<String, Fitted> fits() {
    return new TreeMap<>(Map.of("calibrated", study.calibrated(), "estimated", study.estimated()));
  }

  private List<Origin> origins() {
    return List.of(Origin.STATED, fit);
  }

  static String name(Origin origin) {
    return origin.name().toLowerCase(Locale.ROOT);
  }

  static String name(Noise noise) {
    return noise.name().toLowerCase(Locale.ROOT) + " noise";
  }

  private static Report report(String title, List<String> labels, List<String> numbers) {
    return new Report(
        title, Stream.concat(labels.stream(), numbers.stream()).toList(), labels.size());
  }

  private Report columns(
      String title, List<String> header, List<String> rows, int digits, double[]... columns) {
    Report report = new Report(title, header, 1);
    double[][] byRow = Matrices.transpose(columns);
    for (int i = 0; i < rows.size(); i++) {
      report.add(List.of(rows.get(i)), significant(byRow[i], digits));
    }
    return report;
  }

  /** So many significant digits, but every digit before the point. */
  private List<String> significant(double[] values, int digits) {
    return cells(
        values,
        x ->
            Numbers.rounded(
                x, Math.max(digits, Math.abs(x) < 1 ? 0 : (int) Math.log10(Math.abs(x)) + 1)));
  }

  private List<String> fixed(double[] values, int decimals) {
    return cells(values, x -> Report.fixed(x, decimals));
  }

  private List<String> cells(double[] values, DoubleFunction<String> forReading) {
    return Arrays.stream(values)
        .mapToObj(
            x ->
                format == Format.CSV || !Double.isFinite(x) ? Report.exact(x) : forReading.apply(x))
        .toList();
  }

  private static double[] appended(double[] values, double last) {
    return Arithmetic.vector(values.length + 1, k -> k < values.length ? values[k] : last);
  }
}
