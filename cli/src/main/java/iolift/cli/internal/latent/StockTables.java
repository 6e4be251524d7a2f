package iolift.cli.internal.latent;

import iolift.cli.internal.study.Cells;
import iolift.engine.internal.SolveException;
import iolift.estimation.internal.KalmanFilter;
import iolift.estimation.internal.latent.IndustryData;
import iolift.estimation.internal.latent.Item;
import iolift.estimation.internal.latent.Moments;
import iolift.estimation.internal.latent.Parameter;
import iolift.estimation.internal.latent.Parameters;
import iolift.estimation.internal.latent.Published;
import iolift.scenarios.internal.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Capital and technology, beside the standard measures. */
record StockTables(Findings findings, Cells cells) {
  /** The paper's values for its Figures 4 to 6. */
  private static final double QUIET = 0.01;

  private static final double SLOW = 0.895;

  Report stocks() {
    List<KalmanFilter.State> states = findings.smoothed(findings.estimate.parameters());
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (Item stock : Findings.STOCKS) {
      double[] means = Findings.means(states, stock);
      columns.put(stock.label(), means);
      columns.put(stock.label() + "_se", Findings.errors(states, stock));
      columns.put(stock.label() + "_full_se", findings.fullErrors(stock));
      findings
          .yardsticks(stock)
          .forEach((name, values) -> columns.put(name, Findings.onScaleOf(means, values)));
    }
    Report table =
        new Report(
            "Capital and technology, in the model's units",
            Stream.concat(Stream.of("year"), columns.keySet().stream()).toList(),
            1);
    for (int t = 0; t < states.size(); t++) {
      int period = t;
      table.add(
          List.of(Integer.toString(findings.firstYear() + t)),
          columns.values().stream().map(values -> cells.of(values[period], 3)).toList());
    }
    table.note(
        "se takes the parameters as known, as the paper does; full_se adds the third step's"
            + " sampling error.");
    table.note(
        "The standard measures are given the mean and deviation of the estimate beside them.");
    return table;
  }

  Report sensitivity() {
    Report table =
        new Report(
            "Mean standard errors, and correlations with the standard measures",
            List.of(
                "parameters",
                "log_likelihood",
                "capital_se",
                "technology_se",
                IndustryData.STOCK,
                "buckets",
                IndustryData.PRODUCTIVITY),
            1);
    Parameters estimated = findings.estimate.parameters();
    Map<Parameter, Double> quiet =
        Map.of(Parameter.CAPITAL_SD, QUIET, Parameter.TECHNOLOGY_SD, QUIET);
    Map<Parameter, Double> slow =
        Map.of(Parameter.CAPITAL_RETENTION, SLOW, Parameter.TECHNOLOGY_RETENTION, SLOW);
    add(table, "estimated", estimated);
    addErrors(
        table,
        "estimated, with their sampling error",
        Findings.STOCKS.stream().map(stock -> Moments.mean(findings.fullErrors(stock))).toList());
    Parameter noise = Parameter.TECHNOLOGY_SD;
    add(table, "estimated, the paper's " + noise.label(), estimated.with(noise, noise.published()));
    add(table, "estimated, both stocks' sd " + QUIET, estimated.with(quiet));
    add(table, "estimated, both retentions " + SLOW, estimated.with(slow));
    add(table, "estimated, both changes", estimated.with(quiet).with(slow));
    add(table, "the paper's, on these data", Parameters.published());
    addErrors(table, "the paper's, as published", Published.ERRORS);
    add(
        table,
        "the paper's with sd " + QUIET + ", on these data",
        Parameters.published().with(quiet));
    addErrors(table, "the paper's with sd " + QUIET + ", as published", Published.QUIET_ERRORS);
    return table;
  }

  private void add(Report table, String label, Parameters parameters) {
    List<KalmanFilter.State> states;
    try {
      states = findings.smoothed(parameters);
    } catch (SolveException e) {
      table.note(label + ": " + e.getMessage());
      return;
    }
    List<String> numbers = new ArrayList<>();
    numbers.add(cells.of(findings.filter(parameters).logLikelihood(), 1));
    Findings.STOCKS.forEach(
        stock -> numbers.add(cells.of(Moments.mean(Findings.errors(states, stock)), 3)));
    for (Item stock : Findings.STOCKS) {
      findings
          .yardsticks(stock)
          .values()
          .forEach(
              values ->
                  numbers.add(
                      cells.of(Moments.correlation(Findings.means(states, stock), values), 2)));
    }
    table.add(List.of(label), numbers);
  }

  private void addErrors(Report table, String label, List<Double> errors) {
    table.add(label, "", cells.of(errors.get(0), 3), cells.of(errors.get(1), 3), "", "", "");
  }
}
