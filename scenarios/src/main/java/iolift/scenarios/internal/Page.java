package iolift.scenarios.internal;

import iolift.databank.InputException;
import iolift.databank.internal.TextFiles;
import java.nio.file.Path;
import java.util.Map;

/** A Markdown page whose tables stand between {@code <!-- NAME -->} and {@code <!-- end -->}. */
public final class Page {
  private static final String END = "<!-- end -->";

  private Page() {}

  /** Writes the tables into their places, and leaves the prose as it is. */
  public static void update(Path page, Map<String, Report> tables) {
    String text = TextFiles.read(page);
    for (Map.Entry<String, Report> table : tables.entrySet()) {
      String start = "<!-- " + table.getKey() + " -->";
      int from = text.indexOf(start);
      int to = text.indexOf(END, Math.max(from, 0));
      if (from < 0 || to < 0) {
        throw new InputException(page + ": there is no place marked " + start + " ... " + END);
      }
      text =
          text.substring(0, from)
              + start
              + "\n"
              + table.getValue().render(Format.MD)
              + text.substring(to);
    }
    TextFiles.replace(page, text);
  }
}
