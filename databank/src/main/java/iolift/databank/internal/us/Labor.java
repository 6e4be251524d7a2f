package iolift.databank.internal.us;

import iolift.databank.internal.Aggregation;
import iolift.databank.internal.Arithmetic;
import java.util.function.IntToDoubleFunction;

/** Hours, jobs and hourly pay. Hours go with pay from the industries to the products they make. */
final class Labor {
  /** The first year for which NIPA counts jobs by NAICS industry. */
  private static final int FIRST_JOB_COUNT = 1998;

  private Labor() {}

  static void store(Build build, BaseYearTable table, IndustryHistory history) {
    int size = build.industries.size();
    int base = build.base;
    Panel published = history.publishedHours(base);
    double[] carried =
        Arithmetic.vector(
            size,
            j ->
                Arithmetic.sum(
                    size,
                    i ->
                        published.at(base, i)
                            * table.payByMaker[i][j]
                            / Arithmetic.sum(table.payByMaker[i])));
    Panel paths = published.endingAt(i -> carried[i]);
    Panel hours =
        Panel.byYear(
            paths.first(),
            base,
            year -> FinalUses.scaled(paths.cells(year), Arithmetic.sum(published.cells(year))));
    Panel averageHours = averageHours(build, history);
    build.put("industry_hours", hours);
    build.put("average_hours", averageHours);
    build.put("total_hours", hours.total());
    build.put(
        "total_jobs",
        hours.map((year, i, worked) -> 1000 * worked / averageHours.at(year, i)).total());

    Aggregation groups = build.sectorsByIndustry;
    double[] sectorHours = groups.spread(i -> hours.at(base, i), j -> table.compensation[j]);
    build.put("hours", sectorHours);
    build.put(
        "jobs",
        groups.spread(
            i -> 1000 * hours.at(base, i) / averageHours.at(base, i), j -> sectorHours[j]));

    Aggregation byIncome = build.industries.into(build.incomeIndustries);
    Panel paid = history.compensation.grouped(byIncome);
    Panel worked = hours.grouped(byIncome);
    Panel rate = paid.map((year, i, value) -> value / worked.at(year, i));
    Panel pay =
        Panel.chainPrice(paid.first(), base, paid.members(), paid::at, rate::at)
            .endingAt(i -> paid.total().at(base) / worked.total().at(base));
    build.put("hourly_pay", pay);
    build.put("relative_pay", rate.map((year, i, value) -> value / pay.at(year)));
  }

  private static Panel averageHours(Build build, IndustryHistory history) {
    Concordance industries = build.industries;
    int counted = Math.max(build.base, FIRST_JOB_COUNT);
    Panel.Cell employeeTable = build.sources.nipa("T60400D");
    Panel.Cell selfEmployedTable = build.sources.nipa("T60700D");
    double[] employees =
        Arithmetic.vector(
            industries.size(),
            i -> industries.sum(i, "employee_lines", line -> employeeTable.at(counted, line)));
    Panel hours = history.publishedHours(counted);
    Sheet klems = build.sources.sheet("series/industry/usa_wk_apr_2013.xlsx", "DATA");
    return Panel.join(
        industries.size(),
        i -> {
          int[] kin =
              industries.where("self_employed_line", industries.text(i, "self_employed_line"));
          double selfEmployed =
              industries.sum(i, "self_employed_line", line -> selfEmployedTable.at(counted, line));
          double jobs = employees[i] * (1 + selfEmployed / Arithmetic.sum(kin, k -> employees[k]));
          Sheet own =
              new Sheet(
                  klems.name(),
                  klems
                      .where(2, industries.text(i, "world_klems"))
                      .mapToObj(klems.rows()::get)
                      .toList());
          IntToDoubleFunction path =
              year ->
                  own.number(own.row(0, "H_EMP"), klems.column(0, "_" + year))
                      / own.number(own.row(0, "EMP"), klems.column(0, "_" + year));
          return Panel.scalar(
              hours.first(),
              build.base,
              year ->
                  1000
                      * hours.at(counted, i)
                      / jobs
                      * path.applyAsDouble(year)
                      / path.applyAsDouble(counted));
        });
  }
}
