package iolift.databank.internal;

import iolift.databank.Dimension;
import iolift.databank.InputException;
import iolift.databank.Variable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A databank as a folder of text: a catalog, and a file for each dimension and each series. */
public final class DatabankFiles {
  /** The file that holds the format number. */
  public static final String MARKER = "databank.txt";

  private static final int FORMAT = 1;
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");
  private static final List<String> CATALOG =
      List.of("name", "rows", "columns", "unit", "description", "source", "estimated");

  private DatabankFiles() {}

  public static void write(Databank bank, Path folder, DoubleFunction<String> digits) {
    TextFiles.write(
        folder.resolve(MARKER),
        "format "
            + FORMAT
            + "\ndimensions "
            + bank.dimensions().stream().map(Dimension::name).collect(Collectors.joining(" "))
            + "\n");
    bank.dimensions()
        .forEach(d -> TextFiles.write(file(folder, "dimensions", d.name()), format(d)));
    List<List<String>> catalog = new ArrayList<>(List.of(CATALOG));
    for (Series series : bank.series()) {
      Variable variable = series.variable();
      List<String> axes = Stream.concat(variable.dimensions().stream(), Stream.of("", "")).toList();
      catalog.add(
          List.of(
              variable.name(),
              axes.get(0),
              axes.get(1),
              variable.unit(),
              variable.description(),
              series.provenance().source(),
              series.provenance().estimated()));
      TextFiles.write(file(folder, "series", series.name()), SeriesFile.format(series, digits));
    }
    TextFiles.write(folder.resolve("catalog.csv"), Csv.format(catalog));
  }

  public static Databank read(Path folder) {
    List<Statement> head = Statement.read(folder.resolve(MARKER));
    Statement.requireFormat(folder.resolve(MARKER), head, FORMAT);
    List<Dimension> dimensions =
        Statement.arguments(head, "dimensions").stream()
            .map(name -> dimension(name, Table.read(file(folder, "dimensions", name), "code")))
            .toList();
    Databank axes = new Databank(dimensions, List.of());
    Table catalog = Table.read(folder.resolve("catalog.csv"), CATALOG.toArray(String[]::new));
    Problems problems = new Problems();
    Map<String, Supplier<Series>> entries = new LinkedHashMap<>();
    for (Csv.Line row : catalog.rows()) {
      problems.attempt(
          catalog.place(row),
          () -> {
            String name = catalog.text(row, "name").toLowerCase(Locale.ROOT);
            Variable variable =
                new Variable(
                    name,
                    axes(catalog, row),
                    catalog.text(row, "unit"),
                    catalog.text(row, "description"));
            Shape shape = axes.shape(variable);
            Path file = file(folder, "series", name);
            Provenance provenance =
                new Provenance(catalog.text(row, "source"), catalog.text(row, "estimated"));
            if (entries.put(name, () -> SeriesFile.read(file, variable, shape, provenance))
                != null) {
              throw new InputException("the variable '" + name + "' is repeated");
            }
          });
    }
    problems.report();
    return new Databank(dimensions, entries.values().stream().map(Supplier::get).toList());
  }

  /** The dimensions that a line of a catalog names. */
  public static List<String> axes(Table catalog, Csv.Line row) {
    return Stream.of("rows", "columns")
        .map(axis -> catalog.text(row, axis).toLowerCase(Locale.ROOT))
        .filter(axis -> !axis.isEmpty())
        .toList();
  }

  /** A dimension from a table with a {@code code} column. The other columns become attributes. */
  public static Dimension dimension(String name, Table table) {
    Problems problems = new Problems();
    Set<String> seen = new HashSet<>();
    for (Csv.Line row : table.rows()) {
      String code = table.text(row, "code");
      if (code.isEmpty() || !seen.add(code.toLowerCase(Locale.ROOT))) {
        problems.add(table.place(row), "the code '" + code + "' is empty or repeated");
      }
    }
    if (seen.isEmpty()) {
      problems.add(table.place(table.header()), "the dimension has no members");
    }
    problems.report();
    Map<String, List<String>> attributes = new LinkedHashMap<>();
    table.columns().stream()
        .filter(column -> !column.equals("code"))
        .forEach(column -> attributes.put(column, table.texts(column)));
    return Dimension.of(name, table.texts("code"), attributes);
  }

  private static String format(Dimension dimension) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(Stream.concat(Stream.of("code"), dimension.attributeNames().stream()).toList());
    for (int i = 0; i < dimension.size(); i++) {
      List<String> line = new ArrayList<>(List.of(dimension.code(i)));
      for (String attribute : dimension.attributeNames()) {
        line.add(dimension.attribute(attribute).get(i));
      }
      lines.add(line);
    }
    return Csv.format(lines);
  }

  private static Path file(Path folder, String kind, String name) {
    if (!NAME.matcher(name).matches()) {
      throw new InputException(
          "'" + name + "' is not a name: use a letter, then letters, digits or _");
    }
    return folder.resolve(kind).resolve(name + ".csv");
  }
}
