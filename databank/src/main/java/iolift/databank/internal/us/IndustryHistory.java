package iolift.databank.internal.us;

import iolift.databank.InputException;
import iolift.databank.internal.Aggregation;
import java.util.HashMap;
import java.util.Map;

/**
 * Industries since 1963. The published series are for establishments; the model's industries are
 * sums of products. So each takes its base-year level from the model's table, and its path from the
 * published industry of the same name.
 */
final class IndustryHistory {
  static final int FIRST = 1963;

  private static final String COMPOSITION = "series/industry/GDPbyInd_KLEMS_1963-1997.xlsx";
  private static final int FIRST_WITH_COMPONENTS = 1987;

  /** Offsets from an industry's first line in BEA's composition of gross output. */
  private static final int COMPENSATION = 2;

  private static final int NET_TAXES = 3;
  private static final int INPUTS = 5;
  private static final int ENERGY = 6;

  final Panel sales;
  final Panel price;
  final Panel inputs;
  final Panel compensation;
  final Panel netTaxes;
  final Panel publishedValueAdded;

  private final Build build;
  private final Sheet account;
  private final Map<String, Integer> accountRows = new HashMap<>();

  IndustryHistory(Build build, FinalUses uses, BaseYearTable table) {
    this.build = build;
    account =
        build.sources.sheet(
            "series/industry/industry-production-account-experimental.xlsx", "1963-2016");
    for (int row = 2; row < account.rows().size(); row++) {
      accountRows.put(account.text(row, 0) + " " + account.text(row, 1), row);
    }
    Aggregation groups = build.sectorsByIndustry;
    Panel published = composition(0);
    Panel publishedInputs = composition(INPUTS);
    publishedValueAdded = published.map((year, i, value) -> value - publishedInputs.at(year, i));
    sales = published.endingAt(i -> groups.sum(i, uses::output));
    Panel volume = volume("go.", "goqi.").endingAt(i -> sales.at(build.base, i));
    price = sales.map((year, i, value) -> value / volume.at(year, i));
    inputs = publishedInputs.endingAt(i -> groups.sum(i, j -> table.inputs[j]));

    Panel pay = composition(COMPENSATION);
    Panel laborIncome =
        byIndustry(
            FIRST, (year, line) -> figure("vlcol.", year, line) + figure("vln.", year, line));
    compensation =
        pay.map(
                (year, i, value) ->
                    year >= FIRST_WITH_COMPONENTS
                        ? value
                        : pay.at(FIRST_WITH_COMPONENTS, i)
                            * laborIncome.at(year, i)
                            / laborIncome.at(FIRST_WITH_COMPONENTS, i))
            .endingAt(i -> groups.sum(i, j -> table.compensation[j]));

    Panel taxRate = composition(NET_TAXES).map((year, i, value) -> value / published.at(year, i));
    netTaxes =
        sales.map(
            (year, i, value) ->
                value
                    * (taxRate.at(Math.max(year, FIRST_WITH_COMPONENTS), i)
                        - taxRate.at(build.base, i)
                        + groups.sum(i, j -> table.netTaxes[j]) / sales.at(build.base, i)));
  }

  void store() {
    build.put("industry_price", price);
    build.put("industry_output", sales.map((year, i, value) -> value / price.at(year, i)));
    build.put("industry_materials", volume("ii.", "iiqi.").endingAt(i -> inputs.at(build.base, i)));
    Panel.Cell cost = build.sources.sheet(COMPOSITION, "CompGO").byLine(5);
    Panel.Cell index = build.sources.sheet(COMPOSITION, "ChainPriceEnergy").byLine(5);
    // The price sheet has one line for each industry, where the composition has nine.
    Panel energy =
        Panel.join(
            build.industries.size(),
            i ->
                Panel.chainVolume(
                    FIRST,
                    build.base,
                    build.industries.numbers(i, "klems_lines"),
                    (year, line) -> cost.at(year, line + ENERGY),
                    (year, line) -> index.at(year, line / 9 + 1)));
    build.put("industry_energy", energy);
  }

  /** Published hours worked, in millions, to a given year. */
  Panel publishedHours(int last) {
    return Panel.of(
        FIRST,
        last,
        build.industries.size(),
        (year, i) ->
            build.industries.sum(i, "production_account", line -> figure("hrs", year, line)));
  }

  private Panel byIndustry(int first, Panel.Cell byLine) {
    return Panel.of(
        first,
        build.base,
        build.industries.size(),
        (year, i) -> build.industries.sum(i, "production_account", line -> byLine.at(year, line)));
  }

  private Panel composition(int offset) {
    Panel.Cell table = build.sources.sheet(COMPOSITION, "CompGO").byLine(5);
    return Panel.of(
        FIRST,
        build.base,
        build.industries.size(),
        (year, i) -> build.industries.sum(i, "klems_lines", line -> table.at(year, line + offset)));
  }

  private Panel volume(String value, String index) {
    return Panel.join(
        build.industries.size(),
        i ->
            Panel.chainVolume(
                FIRST,
                build.base,
                build.industries.numbers(i, "production_account"),
                (year, line) -> figure(value, year, line),
                (year, line) -> figure(value, year, line) / figure(index, year, line)));
  }

  private double figure(String column, int year, int industry) {
    Integer row = accountRows.get(year + " " + industry);
    if (row == null) {
      throw new InputException(
          account.name() + ": no row for industry " + industry + " in " + year);
    }
    return account.number(row, account.column(1, column));
  }
}
