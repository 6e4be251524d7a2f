package iolift.databank.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import iolift.databank.Dimension;
import iolift.databank.Variable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabankFilesTest {
  private static final Dimension SECTORS = Dimension.of("sector", List.of("farms", "mills"));

  @TempDir Path folder;

  @BeforeEach
  void writeTwoSectors() {
    Series a =
        new Series(
            new Variable("a", List.of("sector", "sector"), "", ""),
            new Shape(List.of(SECTORS, SECTORS)),
            2000,
            new double[][] {{0.15, 0.25, 0.1 + 0.2, 0.05}},
            Provenance.NONE);
    DatabankFiles.write(new Databank(List.of(SECTORS), List.of(a)), folder, Numbers::exact);
  }

  private double[] read(String text, Charset charset) throws IOException {
    Files.writeString(folder.resolve("series/a.csv"), text, charset);
    return DatabankFiles.read(folder).series("a").cells(2000);
  }

  @Test
  void keepsEveryBitUnderAGermanLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      writeTwoSectors();
      assertThat(DatabankFiles.read(folder).series("a").at(2000, 2)).isEqualTo(0.1 + 0.2);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void placesNumbersByLabelNotPosition() throws IOException {
    assertThat(
            read("year,row,mills,farms\n2000,mills,4,3\n2000,farms,2,1\n", StandardCharsets.UTF_8))
        .containsExactly(1, 2, 3, 4);
  }

  @Test
  void readsAFileAsAEuropeanSpreadsheetSavesIt() throws IOException {
    assertThat(
            read(
                "My table;;;\r\n"
                    + "Year; Row ;FARMS;mills\r\n"
                    + ";;;\r\n"
                    + "2000;Farms;0,5;2\r\n"
                    + "2000;mills;3;4\r\n",
                StandardCharsets.UTF_16))
        .containsExactly(0.5, 2, 3, 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "2000,mills,NaN,4|a.csv:3: column farms: 'NaN' is not a finite number",
        "2000,mills,3,Infinity|a.csv:3: column mills: 'Infinity'",
        "2000,mills,3|a.csv:3: column mills: a number is missing",
        "2000,mills,3,4,5|a.csv:3: '5' stands in column 5",
        "2000,mils,3,4|a.csv:3: unknown sector 'mils'; the nearest is 'mills'",
        "2000,farms,3,4|a.csv:3: the line for 2000 and farms is repeated",
        "2002,mills,3,4|the line for 2001 and farms is missing"
      })
  void namesTheFileLineAndCause(String lastLine, String message) {
    assertThatThrownBy(
            () ->
                read(
                    "year,row,farms,mills\n2000,farms,1,2\n" + lastLine + "\n",
                    StandardCharsets.UTF_8))
        .hasMessageContaining(message);
  }

  @Test
  void aGapInAScalarIsKeptAsAGap() {
    TextFiles.write(folder.resolve("data.csv"), "Year,K.lag,later\n1990,1,\n1992,3,7\n");
    List<Series> series = ScalarFile.read(folder.resolve("data.csv"));
    assertThat(series).extracting(Series::name).containsExactly("k_lag", "later");
    assertThat(series.get(0).at(1991)).isNaN();
    assertThat(series.get(1).firstYear()).isEqualTo(1992);
  }

  @Test
  void refusesAFormatFromALaterRelease() {
    TextFiles.write(folder.resolve(DatabankFiles.MARKER), "format 3\n");
    assertThatThrownBy(() -> DatabankFiles.read(folder))
        .hasMessageContaining("databank.txt:1: format 3 is not known");
  }
}
