package iolift.cli.internal.inventories;

import iolift.cli.internal.study.Cells;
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
import iolift.estimation.internal.inventories.Statistics;
import iolift.estimation.internal.inventories.SteadyState;
import iolift.scenarios.internal.Report;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The data of the study of inventories, and how the model fits them: Tables 5.1 to 5.5. */
final class InventoryFitTables {
  private static final int LAGS = 8;

  private final InventoryStudy study;
  private final Cells cells;
  private final List<Quarter> sample;

  InventoryFitTables(InventoryStudy study, Cells cells) {
    this.study = study;
    this.cells = cells;
    sample = study.history().sample();
  }

  Report steadyState() {
    List<String> labels = study.history().labels();
    return columns(
        "Means over "
            + labels.get(0)
            + "-"
            + labels.get(labels.size() - 1)
            + ", and steady states (Table 5.1)",
        List.of(
            "figure",
            "paper_data",
            "data",
            "paper",
            "stated",
            "calibrated",
            "paper_estimate",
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

  Report parameters() {
    Fitted calibrated = study.calibrated();
    Fitted estimated = study.estimated();
    Report report =
        columns(
            "Parameters (Table 5.2)",
            List.of(
                "parameter",
                "paper",
                "calibrated",
                "calibrated_se",
                "paper_estimate",
                "estimated",
                "estimated_se"),
            Stream.concat(Fitted.PARAMETERS.stream(), Stream.of("log likelihood")).toList(),
            3,
            InventoryPaper.figures(InventoryPaper.CALIBRATED),
            appended(calibrated.parameters(), calibrated.logLikelihood()),
            appended(coarse(calibrated.standardErrors()), Double.NaN),
            InventoryPaper.figures(InventoryPaper.ESTIMATED),
            appended(estimated.parameters(), estimated.logLikelihood()),
            appended(coarse(estimated.standardErrors()), Double.NaN));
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

  Report autocorrelations() {
    Report report =
        Cells.table(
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

  Report covariances() {
    Report report =
        Cells.table(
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
                    List.of(name, Disturbances.NAMES.get(j)), cells.of(row.apply(series, j), 3));
              }
            });
  }

  Report rules() {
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

  Report disturbances() {
    Report report =
        Cells.table("Fitted disturbances", List.of("model", "quarter"), Disturbances.NAMES);
    List<String> labels = study.history().labels();
    fits()
        .forEach(
            (name, fitted) -> {
              double[][] byQuarter = Matrices.transpose(fitted.disturbances());
              for (int t = 0; t < byQuarter.length; t++) {
                report.add(List.of(name, labels.get(t)), cells.of(byQuarter[t], 4));
              }
            });
    return report;
  }

  Report data() {
    Report report =
        Cells.table(
            "The data, per person",
            List.of("quarter"),
            List.of("output", "consumption", "investment", "capital", "inventories", "hours"));
    int quarter = study.history().first();
    for (Quarter q : study.history().quarters()) {
      report.add(
          List.of(History.label(quarter++)),
          cells.significant(
              new double[] {
                q.output(), q.consumption(), q.investment(), q.capital(), q.inventories(), q.hours()
              },
              6));
    }
    return report;
  }

  private Report columns(
      String title, List<String> header, List<String> rows, int digits, double[]... columns) {
    Report report = new Report(title, header, 1);
    double[][] byRow = Matrices.transpose(columns);
    for (int i = 0; i < rows.size(); i++) {
      report.add(List.of(rows.get(i)), cells.significant(byRow[i], digits));
    }
    return report;
  }

  /** Two digits for reading, which is all that a numerical Hessian deserves. */
  private double[] coarse(double[] values) {
    return cells.areExact()
        ? values
        : Arrays.stream(values).map(x -> Double.parseDouble(Numbers.rounded(x, 2))).toArray();
  }

  private Map<String, Fitted> fits() {
    return new TreeMap<>(Map.of("calibrated", study.calibrated(), "estimated", study.estimated()));
  }

  private static double[] appended(double[] values, double last) {
    return Arithmetic.vector(values.length + 1, k -> k < values.length ? values[k] : last);
  }
}
