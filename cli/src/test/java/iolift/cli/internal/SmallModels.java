package iolift.cli.internal;

import static iolift.cli.internal.Iolift.ok;
import static iolift.cli.internal.Iolift.write;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Models that solve at once, for tests of reports and workbooks. */
final class SmallModels {
  static final String FORMULA = "=1+1";
  static final String MARKUP = "</script><script>window.hacked=1</script><img src=x>";

  private SmallModels() {}

  /**
   * Miller and Blair's two-sector table, under labels that a spreadsheet or a browser might run.
   */
  static Path twoSectors(Path folder) {
    Path table =
        write(
            folder.resolve("table.csv"),
            """
            ,%1$s,%2$s,Final demand,Total output
            %1$s,150,500,350,1000
            %2$s,200,100,1700,2000
            Value added,650,1400
            Total output,1000,2000
            """
                .formatted(FORMULA, MARKUP));
    ok("import", table, "--year", 2000, "--out", folder.resolve("two"));
    return folder.resolve("two");
  }

  /** Their new final demand, which raises outputs to 1247.52 and 1841.58. */
  static Path newDemand(Path file) {
    return write(
        file,
        "# " + MARKUP + "\novr final_demand 1\n 2001 600 ;\novr final_demand 2\n 2001 1500 ;\n");
  }

  /** A model with no sectors: y = 10 + g, where the 10 was 8, 9, 10, 11 and 12 in turn. */
  static Path noSectors(Path folder) {
    Path model = folder.resolve("small");
    write(
        model.resolve("data.csv"),
        IntStream.range(0, 10)
            .mapToObj(t -> (1991 + t) + ",100," + (108 + 2 * t % 5))
            .collect(Collectors.joining("\n", "year,g,y\n", "")));
    write(
        model.resolve("model.txt"),
        "format 1\nlast_data_year 2000\nhorizon 2004\nexogenous g\nblock accounts all own");
    write(
        model.resolve("equations/all.txt"),
        "equation y = a + g\ncoefficients a\nsample 1991 last\n");
    ok("estimate", "--model", model);
    return model;
  }
}
