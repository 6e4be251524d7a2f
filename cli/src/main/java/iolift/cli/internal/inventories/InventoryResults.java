package iolift.cli.internal.inventories;

import iolift.cli.internal.study.Cells;
import iolift.cli.internal.study.Study;
import iolift.estimation.internal.inventories.InventoryStudy;
import iolift.estimation.internal.inventories.InventoryStudy.Origin;
import iolift.scenarios.internal.Report;
import iolift.scenarios.internal.report.ChartPage;
import java.util.List;

/** The tables and charts of the study of inventories. */
public final class InventoryResults implements Study {
  /** The main ones are the paper's. */
  public static final Tables TABLES =
      new Tables(
          List.of(
              "steady_state",
              "parameters",
              "autocorrelations",
              "covariances",
              "rules",
              "growth",
              "changes",
              "volatility"),
          List.of("spread", "responses", "disturbances", "data"));

  private final InventoryStudy study;
  private final Origin simulated;

  public InventoryResults(InventoryStudy study, Origin simulated) {
    this.study = study;
    this.simulated = simulated;
  }

  @Override
  public ChartPage charts() {
    ChartPage page = InventoryCharts.page(study, simulated).heading("Tables");
    TABLES.main().forEach(name -> page.table(table(name, Cells.TEXT)));
    return page;
  }

  @Override
  public Report table(String name, Cells cells) {
    InventoryFitTables fits = new InventoryFitTables(study, cells);
    InventorySimulationTables simulations = new InventorySimulationTables(study, simulated, cells);
    return switch (name) {
      case "steady_state" -> fits.steadyState();
      case "parameters" -> fits.parameters();
      case "autocorrelations" -> fits.autocorrelations();
      case "covariances" -> fits.covariances();
      case "rules" -> fits.rules();
      case "growth" -> simulations.growth();
      case "changes" -> simulations.changes();
      case "volatility" -> simulations.volatility();
      case "spread" -> simulations.spread();
      case "responses" -> simulations.responses();
      case "disturbances" -> fits.disturbances();
      case "data" -> fits.data();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
