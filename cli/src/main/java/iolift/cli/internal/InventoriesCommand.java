package iolift.cli.internal;

import iolift.cli.internal.inventories.InventoryResults;
import iolift.cli.internal.study.Study;
import iolift.databank.internal.us.QuarterlyEconomy;
import iolift.estimation.internal.inventories.History;
import iolift.estimation.internal.inventories.InventoryStudy;
import iolift.estimation.internal.inventories.InventoryStudy.Origin;
import iolift.estimation.internal.inventories.Moments;
import iolift.estimation.internal.inventories.Quarter;
import iolift.estimation.internal.inventories.Specification;
import iolift.estimation.internal.inventories.Structure;
import iolift.scenarios.internal.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The study of docs/inventories.md. */
@Command(
    name = "inventories",
    description = {
      "Fit a growth model in which hours and investment are chosen on a noisy signal, and measure"
          + " how much of the volatility of inventory investment the noise explains.",
      "--data takes consecutive quarters in the columns quarter, output, capital, inventories and"
          + " hours, and optionally consumption, investment and population. Flows are real and at"
          + " quarterly rates, stocks are at the quarter's end, and all are per person unless"
          + " population is given.",
      "Main tables: steady_state, parameters, autocorrelations, covariances, rules, growth,"
          + " changes, volatility.",
      "Others: spread, responses, disturbances, data."
    },
    footer = {"", "Example:", "  iolift study inventories --table volatility --out inventories"})
final class InventoriesCommand extends Printing {
  /** Economies hold some ten quarters of output as capital; annual rates make that look like 3. */
  private static final double LEAST_CAPITAL = 5;

  @Mixin private StudyOptions options;

  @Option(
      names = "--simulate",
      paramLabel = "calibrated|estimated",
      description = "The fit whose volatility and responses are shown (default: calibrated).")
  private Simulated simulated = Simulated.CALIBRATED;

  private enum Simulated {
    CALIBRATED,
    ESTIMATED
  }

  @Override
  public Integer call() {
    options.run(this, InventoryResults.TABLES, this::study);
    return Main.DONE;
  }

  private Study study() {
    Specification bundled = Specification.bundled();
    Specification specification = options.specification(bundled, bundled::with);
    Structure stated = specification.structure();
    History history =
        options.data(
            History::bundled,
            folder -> QuarterlyEconomy.csv(folder, stated.delta(), 1 / stated.beta() - 1),
            (file, text) -> History.parse(file, text, stated));
    // Said at once, since such data can make the estimation fail.
    double capital = Moments.share(history.sample(), Quarter::capital);
    if (capital < LEAST_CAPITAL) {
      warn(
          "capital is only "
              + Report.fixed(capital, 1)
              + " quarters of output; if the flows are at annual rates, divide them by 4");
    }
    return new InventoryResults(
        new InventoryStudy(specification, history), Origin.valueOf(simulated.name()));
  }
}
