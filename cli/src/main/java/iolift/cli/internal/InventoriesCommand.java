package iolift.cli.internal;

import iolift.databank.internal.TextFiles;
import iolift.databank.internal.us.QuarterlyEconomy;
import iolift.estimation.internal.inventories.History;
import iolift.estimation.internal.inventories.InventoryStudy;
import iolift.estimation.internal.inventories.InventoryStudy.Origin;
import iolift.estimation.internal.inventories.Moments;
import iolift.estimation.internal.inventories.Quarter;
import iolift.estimation.internal.inventories.Specification;
import iolift.estimation.internal.inventories.Structure;
import iolift.scenarios.internal.Report;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
      "Tables: steady_state, parameters, autocorrelations, covariances, rules, growth, changes,"
          + " volatility. Only by --table or --out: spread, responses, disturbances, data."
    },
    footer = {"", "Example:", "  iolift study inventories --table volatility --out inventories"})
final class InventoriesCommand extends Printing {
  /** Economies hold some ten quarters of output as capital; annual rates make that look like 3. */
  private static final double LEAST_CAPITAL = 5;

  @Mixin private StudyOptions options;

  @Option(
      names = "--specification",
      paramLabel = "FILE",
      description = "Values and bounds that replace the bundled ones, such as 'bounds nu 4 4'.")
  private @Nullable Path changes;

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
    options.check(this, InventoryTables.NAMES);
    if (Stream.of("--table", "--update")
        .noneMatch(spec.commandLine().getParseResult()::hasMatchedOption)) {
      // The other tables run to hundreds of lines.
      spec.findOption("--table").setValue(InventoryTables.MAIN);
    }
    Specification specification =
        changes == null ? Specification.bundled() : Specification.changedBy(changes);
    InventoryStudy study = new InventoryStudy(specification, history(specification.structure()));
    double capital = Moments.share(study.history().sample(), Quarter::capital);
    if (capital < LEAST_CAPITAL) {
      warn(
          "capital is only "
              + Report.fixed(capital, 1)
              + " quarters of output; if the flows are at annual rates, divide them by 4");
    }
    Origin fit = Origin.valueOf(simulated.name());
    options.deliver(
        this,
        format -> new InventoryTables(study, fit, format).tables(options::needs),
        () -> InventoryCharts.page(study, fit));
    return Main.DONE;
  }

  private History history(Structure stated) {
    Optional<Path> file = options.data();
    if (file.isPresent()) {
      return History.parse(file.get().toString(), TextFiles.read(file.get()), stated);
    }
    String name = "united-states.csv";
    return History.parse(
        name,
        options
            .sources()
            .map(folder -> QuarterlyEconomy.csv(folder, stated.delta(), 1 / stated.beta() - 1))
            .orElseGet(() -> Specification.resource(name)),
        stated);
  }
}
