package iolift.cli.internal.factor;

import iolift.cli.internal.study.Cells;
import iolift.estimation.internal.factor.FactorData;
import iolift.estimation.internal.factor.FactorFile;
import iolift.scenarios.internal.Report;
import java.util.List;
import java.util.Map;

/** The industries and years that are chosen from a file. */
public record FactorSamples(FactorFile file, Map<String, FactorData> byIndustry) {
  /** The samples' rows, each with the year before it, in the layout that --data reads. */
  Report table(Cells cells) {
    Report table = Cells.table("Data", List.of("industry", "year"), file.columns());
    byIndustry.forEach(
        (code, sample) ->
            file.rows(code)
                .subMap(sample.firstYear() - 1, true, sample.lastYear(), true)
                .forEach(
                    (year, row) ->
                        table.add(List.of(code, year.toString()), cells.significant(row, 5))));
    return table;
  }
}
