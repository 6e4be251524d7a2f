package iolift.databank.internal;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import com.univocity.parsers.csv.CsvWriter;
import com.univocity.parsers.csv.CsvWriterSettings;
import iolift.databank.InputException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits and joins delimited text. */
public final class Csv {
  private static final int MOST_COLUMNS = 20_000;

  private Csv() {}

  /** The trimmed cells of a line, numbered from 1. */
  public record Line(int number, List<String> cells) {
    /** The cell, or empty text beyond the line's end. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** The lines that have something in them. */
  public static List<Line> parse(String file, String text, char delimiter) {
    CsvParserSettings settings = new CsvParserSettings();
    settings.getFormat().setDelimiter(delimiter);
    settings.getFormat().setLineSeparator("\n");
    settings.setCommentProcessingEnabled(false);
    settings.setSkipEmptyLines(false);
    settings.setReadInputOnSeparateThread(false);
    settings.setInputBufferSize(1 << 13);
    settings.setMaxColumns(MOST_COLUMNS);
    settings.setMaxCharsPerColumn(-1);
    settings.setNullValue("");
    settings.setEmptyValue("");
    settings.trimQuotedValues(true);
    CsvParser parser = new CsvParser(settings);
    List<Line> lines = new ArrayList<>();
    int number = 1;
    try {
      parser.beginParsing(new StringReader(text));
      for (String[] cells = parser.parseNext(); cells != null; cells = parser.parseNext()) {
        if (Arrays.stream(cells).anyMatch(cell -> !cell.isEmpty())) {
          lines.add(new Line(number, List.of(cells)));
        }
        number = (int) parser.getContext().currentLine() + 1;
      }
    } catch (TextParsingException e) {
      throw new InputException(
          file + ":" + number + ": the line has more than " + MOST_COLUMNS + " cells", e);
    }
    return lines;
  }

  /** Comma-separated text, quoted where needed. */
  public static String format(List<List<String>> rows) {
    CsvWriterSettings settings = new CsvWriterSettings();
    settings.getFormat().setLineSeparator("\n");
    settings.setMaxColumns(MOST_COLUMNS);
    settings.setQuoteEscapingEnabled(true);
    StringWriter text = new StringWriter();
    CsvWriter writer = new CsvWriter(text, settings);
    rows.forEach(row -> writer.writeRow(row.toArray(String[]::new)));
    writer.close();
    return text.toString();
  }
}
