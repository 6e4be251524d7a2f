package iolift.databank.internal;

import iolift.databank.InputException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A CSV file with named columns, taken as a spreadsheet may have saved it. */
public final class Table {
  private static final int HEADER_WITHIN_LINES = 20;
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");

  private final String file;
  private final Csv.Line header;
  private final List<Csv.Line> rows;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final boolean decimalComma;

  private Table(String file, Csv.Line header, List<Csv.Line> rows, char delimiter) {
    this.file = file;
    this.header = header;
    this.rows = rows;
    for (int i = 0; i < header.cells().size(); i++) {
      String name = header.cell(i).toLowerCase(Locale.ROOT);
      if (!name.isEmpty() && columns.put(name, i) != null) {
        throw new InputException(place(header) + ": the column '" + name + "' is repeated");
      }
    }
    for (Csv.Line row : rows) {
      for (int i = 0; i < row.cells().size(); i++) {
        if (header.cell(i).isEmpty() && !row.cell(i).isEmpty()) {
          throw new InputException(
              place(row)
                  + ": '"
                  + row.cell(i)
                  + "' stands in column "
                  + (i + 1)
                  + ", which has no heading");
        }
      }
    }
    decimalComma =
        delimiter == ';'
            && rows.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(DECIMAL_COMMA.asMatchPredicate());
  }

  public static Table read(Path file, String... required) {
    return parse(file.toString(), TextFiles.read(file), required);
  }

  /** The header is the first line with all the required columns, which also tells the delimiter. */
  public static Table parse(String file, String text, String... required) {
    for (char delimiter : new char[] {',', ';', '\t', '|'}) {
      List<Csv.Line> lines = Csv.parse(file, text, delimiter);
      for (int i = 0; i < Math.min(lines.size(), HEADER_WITHIN_LINES); i++) {
        List<String> names =
            lines.get(i).cells().stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        if (names.containsAll(List.of(required))) {
          return new Table(file, lines.get(i), lines.subList(i + 1, lines.size()), delimiter);
        }
      }
    }
    throw new InputException(
        file + ":1: no header line with the columns " + String.join(", ", required));
  }

  /** The column names, in lower case. */
  public List<String> columns() {
    return List.copyOf(columns.keySet());
  }

  public Csv.Line header() {
    return header;
  }

  public List<Csv.Line> rows() {
    return rows;
  }

  public String place(Csv.Line row) {
    return file + ":" + row.number();
  }

  public String text(Csv.Line row, String column) {
    return row.cell(Names.lookUp("column", column, columns));
  }

  /** A whole column of text. */
  public List<String> texts(String column) {
    return rows.stream().map(row -> text(row, column)).toList();
  }

  /** A finite number. The error names the column; callers add the line. */
  public double number(Csv.Line row, String column) {
    String text = text(row, column);
    try {
      if (decimalComma && text.contains(".")) {
        throw new InputException(
            "'"
                + text
                + "' has a point in a file with decimal commas; remove thousands separators");
      }
      return Numbers.parse(decimalComma ? text.replace(',', '.') : text);
    } catch (InputException e) {
      throw new InputException("column " + column + ": " + e.getMessage(), e);
    }
  }
}
