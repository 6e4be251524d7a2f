package iolift.cli.internal;

import iolift.estimation.internal.inventories.InventoryStudy;
import iolift.estimation.internal.inventories.InventoryStudy.Origin;
import iolift.scenarios.internal.Format;
import iolift.scenarios.internal.Report;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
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

  private final InventoryFitTables fits;
  private final InventorySimulationTables simulations;

  InventoryTables(InventoryStudy study, Origin simulated, Format format) {
    InventoryCells cells = new InventoryCells(format);
    fits = new InventoryFitTables(study, cells);
    simulations = new InventorySimulationTables(study, simulated, cells);
  }

  Map<String, Report> tables(Predicate<String> wanted) {
    Map<String, Report> tables = new LinkedHashMap<>();
    NAMES.stream().filter(wanted).forEach(name -> tables.put(name, table(name)));
    return tables;
  }

  private Report table(String name) {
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
