package iolift.cli.internal.latent;

import iolift.cli.internal.study.Cells;
import iolift.databank.internal.Numbers;
import iolift.estimation.internal.Minimum;
import iolift.estimation.internal.latent.Curvature;
import iolift.estimation.internal.latent.Estimate;
import iolift.estimation.internal.latent.Item;
import iolift.estimation.internal.latent.LikelihoodRatio;
import iolift.estimation.internal.latent.Moments;
import iolift.estimation.internal.latent.Parameter;
import iolift.estimation.internal.latent.Published;
import iolift.estimation.internal.latent.Reconstruction;
import iolift.scenarios.internal.Report;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The estimates, their fit, and the checks on them. */
record EstimationTables(Findings findings, Cells cells) {
  private static final int LJUNG_BOX_LAGS = 10;

  Report parameters() {
    Estimate estimate = findings.estimate;
    Report table =
        new Report(
            "Parameters, beside the paper's Tables 1 and 2",
            List.of("parameter", "step", "estimate", "standard_error", "paper"),
            2);
    for (Parameter parameter : Parameter.values()) {
      // A value that is fixed as in the paper has nothing to compare.
      double value = estimate.parameters().get(parameter);
      if (estimate.isEstimated(parameter) || value != parameter.published()) {
        String step = parameter.isOfInputPrice() ? "1" : parameter.isAutocorrelation() ? "2" : "3";
        table.add(
            parameter.label(),
            !estimate.isEstimated(parameter)
                ? "fixed"
                : estimate.isAtBound(parameter) ? step + ", on a bound" : step,
            cells.significant(value, 3),
            cells.significant(estimate.standardError(parameter), 3),
            cells.significant(parameter.published(), 3));
      }
    }
    return table;
  }

  Report fit() {
    Report table =
        new Report(
            "Fit of the forecasts one year ahead",
            List.of("series", "r2", "paper_r2", "q", "p_value", "paper_q", "largest_root"),
            1);
    for (int k = 0; k < Item.OBSERVED.size(); k++) {
      Item item = Item.OBSERVED.get(k);
      double[] innovations = findings.innovations(item);
      double q = Moments.ljungBox(innovations, LJUNG_BOX_LAGS);
      table.add(
          item.label(),
          cells.of(1 - Math.pow(Moments.deviation(innovations), 2), 3),
          cells.of(Published.R2.get(k), 3),
          cells.of(q, 1),
          cells.of(Moments.chiSquaredTail(q, LJUNG_BOX_LAGS), 3),
          cells.of(Published.LJUNG_BOX.get(k), 1),
          cells.of(
              Item.INPUT_PRICES.contains(item)
                  ? Estimate.largestRoot(findings.estimate.parameters(), item)
                  : Double.NaN,
              3));
    }
    table.note("q is Ljung and Box's statistic for autocorrelation of the errors at lags 1 to 10.");
    return table;
  }

  Report likelihoodRatio() {
    Report table =
        new Report(
            "Likelihood-ratio test against a VAR(2), with Sims's correction",
            List.of("source", "years", "statistic", "restrictions", "p_value"),
            1);
    LikelihoodRatio test =
        LikelihoodRatio.of(findings.observed, findings.filter, findings.estimate.size());
    add(table, "estimate", test, test.pValue());
    add(table, "paper", Published.TEST, Published.P_VALUE);
    if (Double.isNaN(test.statistic())) {
      table.note("Too few years have every series and its two lags for the VAR to be estimated.");
    }
    return table;
  }

  private void add(Report table, String source, LikelihoodRatio test, double pValue) {
    table.add(
        source,
        Integer.toString(test.years()),
        cells.of(test.statistic(), 0),
        Integer.toString(test.restrictions()),
        cells.of(pValue, 3));
  }

  Report identification() {
    Report table =
        new Report("Convergence and identification", List.of("check", "result", "detail"), 3);
    List<Minimum> searches = findings.estimate.searches();
    for (int k = 0; k < searches.size(); k++) {
      Minimum search = searches.get(k);
      table.add(
          "search from start " + (k + 1),
          search.outcome().name().toLowerCase(Locale.ROOT),
          "log likelihood " + Report.fixed(-search.value(), 2));
    }
    List<Curvature> curvatures = findings.estimate.curvatures();
    for (int k = 0; k < curvatures.size(); k++) {
      Curvature curvature = curvatures.get(k);
      table.add(
          "Hessian of step " + (k + 2),
          curvature.isIdentified() ? "identified" : "not identified",
          curvature.parameters()
              + " parameters"
              + curvature
                  .flattest()
                  .map(
                      flattest ->
                          "; eigenvalues "
                              + Numbers.rounded(curvature.smallest(), 1)
                              + " to "
                              + Numbers.rounded(curvature.largest(), 1)
                              + "; flattest in "
                              + flattest.label())
                  .orElse(""));
    }
    Reconstruction reconstruction = Reconstruction.of(findings.model);
    table.add(
        "capital and technology",
        Findings.STOCKS.stream().anyMatch(reconstruction.hidden()::contains)
            ? "not reconstructible"
            : "reconstructible",
        "rank "
            + reconstruction.rank()
            + " of "
            + reconstruction.states()
            + "; hidden: "
            + reconstruction.hidden().stream().map(Item::label).collect(Collectors.joining(", ")));
    return table;
  }
}
