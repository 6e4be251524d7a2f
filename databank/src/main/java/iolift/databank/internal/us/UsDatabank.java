package iolift.databank.internal.us;

import iolift.databank.InputException;
import iolift.databank.internal.Databank;
import java.nio.file.Path;

/** Builds the U.S. databank. The route is described in docs/databank.md. */
public final class UsDatabank {
  /** The year of the benchmark and capital flow tables that seed the matrices. */
  private static final int BENCHMARK_YEAR = 1997;

  private UsDatabank() {}

  /** The databank whose base year and last data year is {@code baseYear}. */
  public static Databank build(Path sources, int baseYear) {
    if (baseYear != BENCHMARK_YEAR) {
      throw new InputException(
          "the U.S. databank can be built for " + BENCHMARK_YEAR + " only, not " + baseYear);
    }
    Build build = new Build(new Sources(sources), baseYear);
    FinalUses uses = new FinalUses(build);
    BaseYearTable table = new BaseYearTable(build, uses);
    IndustryHistory industries = new IndustryHistory(build, uses, table);
    industries.store();
    Consumption.store(build, uses);
    FixedAssets.store(build, uses);
    Construction.store(build, uses);
    OtherSpending.store(build, uses);
    EmbodiedResearch.store(build);
    SectorPrices.store(build, uses, industries);
    SectorFlows.store(build, uses, industries);
    Labor.store(build, table, industries);
    IndustryIncomes.store(build, table, industries);
    MacroSeries.store(build, uses);
    NationalAccounts.store(build);
    return build.databank();
  }
}
