package iolift.cli.internal;

import static iolift.cli.internal.Iolift.fails;
import static iolift.cli.internal.Iolift.numbers;
import static iolift.cli.internal.Iolift.ok;
import static iolift.cli.internal.Iolift.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Table files and workbooks, on Miller and Blair's example. */
class CompareTablesTest {
  /** The first sector's new output: (0.95 * 600 + 0.25 * 1500) / 0.7575. */
  private static final double OUTPUT = 945 / 0.7575;

  @TempDir Path folder;
  private Path base;
  private Path run;

  @BeforeEach
  void solve() {
    ok(
        "run",
        SmallModels.newDemand(folder.resolve("new.fix")),
        "--model",
        SmallModels.twoSectors(folder),
        "--to",
        2002,
        "--out",
        folder);
    base = folder.resolve("base");
    run = folder.resolve("new");
  }

  private Path layout(String text) {
    return write(folder.resolve("layout.txt"), text);
  }

  private static List<Row> firstSheet(Path file) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      return book.getFirstSheet().read();
    }
  }

  @Test
  void rowsAreExpressionsAndColumnsAreYearsOrGrowth() {
    Path file =
        layout(
            """
            Title Plant #2  # a comment
            years origin+1
            growth origin - 2001, 2001-last
            group First 1
            row output[:First] ; First
            row 100 * output[1] / sum(output) ; Share ; Percent of output
            row output[1][-30] ; Long ago
            section Amounts
            as difference
            decimals 3
            row output ; Each
            """);
    String csv = ok("compare", base, run, "--table", file, "--format", "csv");
    Map<String, Double> found = numbers(csv, "value", "label", "year", "unit");
    Map.of(
            "First 2001 percent", OUTPUT / 10 - 100,
            "First 2000-2001 points a year", OUTPUT / 10 - 100,
            "First 2001-2002 points a year", 100 * (1000 / OUTPUT - 1),
            "Share 2001 points", 100 * 945.0 / (945 + 1395) - 100.0 / 3)
        .forEach((key, value) -> assertThat(found.get(key)).as(key).isCloseTo(value, within(1e-7)));
    assertThat(found.keySet())
        .noneMatch(key -> key.startsWith("Long ago") || key.startsWith("Share 2000-"));
    assertThat(Iolift.call("compare", base, run, "--table", file).err()).isEmpty();
    assertThat(csv).contains("new,output,'=1+1,,2001,247.52");
    assertThat(ok("compare", base, run, "--table", file))
        .contains("Plant #2. new: deviation", "\nAmounts\n  Each: =1+1", "247.525", "n/a");
    Map<String, Double> levels =
        numbers(
            ok(
                "compare",
                base,
                run,
                "--table",
                file,
                "--as",
                "level",
                "--years",
                2002,
                "--format",
                "csv"),
            "value",
            "run",
            "label",
            "year");
    assertThat(levels).containsKeys("new First 2000-2001").doesNotContainKey("new First 2001");
    assertThat(levels.get("base First 2002")).isCloseTo(1000, within(1e-6));
  }

  @Test
  void growthCompounds() {
    ok(
        "run",
        write(folder.resolve("up.fix"), "mul final_demand\n 2002 1.21 ;"),
        "--model",
        folder.resolve("two"),
        "--to",
        2002,
        "--out",
        folder);
    String csv =
        ok(
            "compare",
            base,
            folder.resolve("up"),
            "--table",
            layout("growth 2000-2002\nrow sum(output)"),
            "--format",
            "csv");
    assertThat(numbers(csv, "value", "label").get("sum(output)")).isCloseTo(10, within(1e-7));
  }

  @Test
  void allErrorsComeTogetherWithTheirLines() {
    Path file =
        layout(
            "years 2050\n"
                + "growth 2001\n"
                + "row outptu ; A\n"
                + "row 1 + ; B\n"
                + "rows x\n"
                + "as share\n"
                + "row 1 ; a ; b ; c\n"
                + "group G\n"
                + "decimals x\n"
                + "row");
    assertThat(fails(2, "compare", base, run, "--table", file))
        .contains(
            "txt:1: 2050 is not within",
            "txt:2: growth needs two years",
            "txt:3:5: unknown variable 'outptu'; the nearest is 'output'",
            "txt:4:9: expected a number",
            "txt:5: unknown keyword",
            "txt:6: unknown measure",
            "txt:7: a row has at most",
            "txt:8: a group needs",
            "txt:9: decimals",
            "txt:10:4: expected");
    assertThat(fails(2, "compare", base, run, "--table", layout("# empty"))).contains("no rows");
    assertThat(fails(2, "compare", base, run, "--table", file, "--vars", "output"))
        .contains("one of them");
  }

  @Test
  void aWorkbookHasRealNumbersAndLabelsAsText() throws IOException {
    Path file =
        layout(
            "title =2+2\nyears 2001\nas level\nrow output[1] ; =1+1\nrow 1 / 0 ; <script>\u0007&");
    assertThat(ok("compare", run, run, "--table", file, "--format", "xlsx")).isEmpty();
    List<Row> rows = firstSheet(folder.resolve("layout.xlsx"));
    assertThat(rows.stream().flatMap(Row::stream).filter(Objects::nonNull).map(Cell::getType))
        .doesNotContain(CellType.FORMULA);
    assertThat(rows.get(0).getCellText(0)).startsWith("=2+2");
    assertThat(rows.get(1).getCell(2).asNumber()).isEqualByComparingTo("2001");
    assertThat(rows.get(2).getCell(0).asString()).isEqualTo("=1+1");
    assertThat(rows.get(2).getCell(2).asNumber().doubleValue()).isCloseTo(OUTPUT, within(1e-7));
    assertThat(rows.get(3).getCellText(0)).startsWith("<script>").endsWith("&");
    assertThat(rows.get(3).getCellText(2)).isEmpty();
    try (ReadableWorkbook book = new ReadableWorkbook(folder.resolve("layout.xlsx").toFile())) {
      assertThat(book.getSheets().map(Sheet::getName)).containsExactly("new", "new (2)");
    }
  }

  @Test
  void onlyAWorkbookThatWeSavedLastIsReplaced() throws IOException {
    Path book = folder.resolve("out/compare.xlsx");
    ok("compare", base, run, "--out", book.getParent());
    assertThat(ok("compare", base, run, "--vars", "output", "--out", book)).contains("24.75");
    assertThat(firstSheet(book).get(2).getCellText(0)).isEqualTo("output:=1+1");
    try (FileSystem zip = FileSystems.newFileSystem(book)) {
      Path properties = zip.getPath("docProps/app.xml");
      Files.writeString(
          properties, Files.readString(properties).replace("iolift", "Microsoft Excel"));
    }
    for (Path file : List.of(book, write(folder.resolve("notes.xlsx"), "mine"))) {
      byte[] before = Files.readAllBytes(file);
      assertThat(fails(2, "compare", base, run, "--out", file)).contains("not iolift's to replace");
      assertThat(file).hasBinaryContent(before);
    }
  }

  @Test
  void theExampleWorksOnThePresentDayModel() {
    Path out = folder.resolve("us");
    ok(
        "run",
        Iolift.HOME.resolve("scenarios/equipment-permanent.fix"),
        "--model",
        "us-2023",
        "--to",
        2027,
        "--out",
        out);
    Map<String, Double> found =
        numbers(
            ok(
                "compare",
                out.resolve("base"),
                out.resolve("equipment-permanent"),
                "--table",
                Iolift.HOME.resolve("examples/summary.txt"),
                "--format",
                "csv"),
            "value",
            "label",
            "year");
    assertThat(found.get("Equipment investment 2027")).isCloseTo(2, within(0.01));
    assertThat(found).containsKeys("Manufacturing output 2023-2027", "Trade balance 2027");
  }
}
