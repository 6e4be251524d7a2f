package iolift.databank.internal;

import iolift.databank.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One line of a file made of words, where {@code #} starts a comment. */
public record Statement(String file, int line, List<String> words) {
  /** The file's lines that have words. */
  public static List<Statement> read(Path file) {
    return parse(file.toString(), TextFiles.read(file));
  }

  public static List<Statement> parse(String file, String text) {
    List<Statement> statements = new ArrayList<>();
    String[] lines = text.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      int comment = lines[i].indexOf('#');
      String code = (comment < 0 ? lines[i] : lines[i].substring(0, comment)).strip();
      if (!code.isEmpty()) {
        statements.add(new Statement(file, i + 1, List.of(code.split("\\s+"))));
      }
    }
    return statements;
  }

  /** Checks that a stored file begins with a format number that this release can read. */
  public static void requireFormat(Path file, List<Statement> statements, int newest) {
    if (statements.isEmpty() || !statements.get(0).keyword().equals("format")) {
      throw new InputException(file + ": the first line must be 'format " + newest + "'");
    }
    Statement first = statements.get(0);
    if (!first.rest().equals(Integer.toString(newest))) {
      throw new InputException(
          first.place()
              + ": format "
              + first.rest()
              + " is not known to this release, which reads format "
              + newest);
    }
  }

  /** File and line, as error messages give them. */
  public String place() {
    return file + ":" + line;
  }

  /** The first word, in lower case. */
  public String keyword() {
    return word(0);
  }

  /** A word that must be there, in lower case. */
  public String word(int index) {
    if (index >= words.size()) {
      throw new InputException(
          "the line ends too soon, after '" + words.get(words.size() - 1) + "'");
    }
    return words.get(index).toLowerCase(Locale.ROOT);
  }

  /** The words after the keyword, in lower case. */
  public List<String> arguments() {
    return IntStream.range(1, words.size()).mapToObj(this::word).toList();
  }

  /** The text after the keyword, as written. */
  public String rest() {
    return String.join(" ", words.subList(1, words.size()));
  }

  /** The arguments of all lines with a keyword. */
  public static List<String> arguments(List<Statement> lines, String keyword) {
    return lines.stream()
        .filter(line -> line.keyword().equals(keyword))
        .flatMap(line -> line.arguments().stream())
        .toList();
  }
}
