package iolift.cli.internal;

import iolift.databank.InputException;
import iolift.databank.internal.Folders;
import iolift.databank.internal.Names;
import iolift.databank.internal.TextFiles;
import iolift.scenarios.internal.Format;
import iolift.scenarios.internal.Page;
import iolift.scenarios.internal.Report;
import iolift.scenarios.internal.report.ChartPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * What the companion studies share: where their data come from, and where their tables and charts
 * go. A study calls {@link #check} before its work and {@link #deliver} after it. Tables are named
 * in lower case, with underscores.
 */
final class StudyOptions {
  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "Your own CSV file, in place of the bundled U.S. figures.")
  private @Nullable Path data;

  @Option(
      names = "--sources",
      paramLabel = "DIR",
      description = "Compute the U.S. figures again, from the folder that holds io/ and series/.")
  private @Nullable Path sources;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write every table as CSV, and a page of charts, into this folder.")
  private @Nullable Path out;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      split = ",",
      description = "Print only these tables.")
  private List<String> chosen = new ArrayList<>();

  @Option(
      names = "--update",
      paramLabel = "PAGE.md",
      description =
          "Write the tables into their marked places in this page, instead of printing them.")
  private @Nullable Path page;

  Optional<Path> data() {
    return Optional.ofNullable(data);
  }

  Optional<Path> sources() {
    return Optional.ofNullable(sources);
  }

  /** Refuses bad options before a long estimation starts. */
  void check(Printing command, Collection<String> tables) {
    if (data != null && sources != null) {
      throw new InputException("give --data or --sources, not both");
    }
    for (String name : chosen) {
      if (!tables.contains(name.toLowerCase(Locale.ROOT))) {
        throw new InputException(
            Names.unknown("table", name, tables) + "\nthe tables are " + String.join(", ", tables));
      }
    }
    if (out != null) {
      Folders.requireOurs(out, chartFile(command));
    }
    if (page != null && tables.stream().noneMatch(this::isWanted)) {
      throw new InputException(
          page + ": no place is marked for any of the tables " + String.join(", ", tables));
    }
  }

  /** Whether the table will be printed or written, so that a slow one can be left out. */
  boolean needs(String table) {
    return out != null || isWanted(table);
  }

  /** For tables that read the same in every format. */
  void deliver(Printing command, Map<String, Report> tables, Supplier<ChartPage> charts) {
    deliver(command, format -> tables, charts);
  }

  /**
   * Prints the tables or updates the page, and fills the folder.
   *
   * @param tables the tables in order, for a format, so that CSV can have full precision
   */
  void deliver(
      Printing command, Function<Format, Map<String, Report>> tables, Supplier<ChartPage> charts) {
    if (out != null) {
      Folders.replace(
          out,
          chartFile(command),
          draft -> {
            tables
                .apply(Format.CSV)
                .forEach(
                    (name, table) ->
                        TextFiles.write(draft.resolve(name + ".csv"), table.render(Format.CSV)));
            TextFiles.write(draft.resolve(chartFile(command)), charts.get().render());
          });
    }
    Map<String, Report> wanted =
        new LinkedHashMap<>(tables.apply(page == null ? command.format : Format.MD));
    wanted.keySet().removeIf(name -> !isWanted(name));
    if (page == null) {
      command.print(
          wanted.values().stream()
              .map(table -> table.render(command.format))
              .collect(Collectors.joining("\n")));
    } else {
      Page.update(page, wanted);
      command.tell("Updated " + page);
    }
    if (out != null) {
      command.tell("Wrote the tables and " + chartFile(command) + " into " + out);
    }
  }

  /** Without --table, a page gets the tables that it has places for. */
  private boolean isWanted(String table) {
    if (!chosen.isEmpty()) {
      return chosen.stream().anyMatch(table::equalsIgnoreCase);
    }
    return page == null || TextFiles.read(page).contains("<!-- " + table + " -->");
  }

  /** Named for the study, it also shows a folder to hold that study's results. */
  private static String chartFile(Printing command) {
    return command.spec.name() + ".html";
  }
}
