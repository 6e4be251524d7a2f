package iolift.fixes.internal;

import iolift.databank.InputException;
import iolift.databank.internal.Names;
import iolift.databank.internal.Numbers;
import iolift.databank.internal.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the statements of a fix file. After an error it goes on with the next statement. */
final class FixParser {
  private static final String END = ";";
  private static final int FIRST_POSSIBLE_YEAR = 1000;
  private static final int LAST_POSSIBLE_YEAR = 2999;

  private final FixFile file;
  private final Deque<Statement> lines = new ArrayDeque<>();

  FixParser(FixFile file) {
    this.file = file;
    for (Statement line : Statement.parse(file.name(), file.text().replaceAll("[;()]", " $0 "))) {
      // What follows a ';' is a statement of its own.
      int start = 0;
      for (int i = 0; i < line.words().size(); i++) {
        if (line.words().get(i).equals(END) || i == line.words().size() - 1) {
          lines.add(new Statement(line.file(), line.line(), line.words().subList(start, i + 1)));
          start = i + 1;
        }
      }
    }
  }

  void parse() {
    while (!lines.isEmpty()) {
      Statement head = lines.remove();
      if (!attempt(head, () -> statement(head))) {
        while (!lines.isEmpty() && isData(lines.element())) {
          lines.remove();
        }
      }
    }
  }

  private void statement(Statement head) {
    List<String> words = withoutEnd(head);
    if (words.isEmpty()) {
      return;
    }
    if (head.keyword().equals("group")) {
      if (words.size() < 3) {
        throw new InputException("a group needs a name and members");
      }
      file.groups.add(new Statement(head.file(), head.line(), words));
      return;
    }
    Keyword keyword =
        Keyword.find(head.keyword())
            .orElseThrow(
                () ->
                    new InputException(
                        isData(head)
                            ? "these numbers belong to no fix; a ';' may have ended it too soon"
                            : Names.unknown(
                                "keyword",
                                head.keyword(),
                                Stream.concat(Keyword.words().stream(), Stream.of("group"))
                                    .toList())));
    if (words.size() < 2) {
      throw new InputException(keyword.word() + " needs a variable");
    }
    List<String> rest = words.subList(2, words.size());
    if (keyword == Keyword.RHO) {
      rho(head, rest);
    } else {
      withData(head, keyword, rest);
    }
  }

  private void rho(Statement head, List<String> rest) {
    if (rest.isEmpty()) {
      throw new InputException(
          "rho needs a factor on the same line, as in 'rho " + head.word(1) + " 0.7'");
    }
    double factor = Numbers.parse(rest.get(rest.size() - 1));
    if (factor < 0 || factor > 1) {
      throw new InputException("rho must lie between 0 and 1, not " + rest.get(rest.size() - 1));
    }
    Schedule always =
        new Schedule(
            new TreeMap<>(Map.of(FIRST_POSSIBLE_YEAR, factor, LAST_POSSIBLE_YEAR, factor)));
    file.fixes.add(
        new Fix(head.place(), Keyword.RHO, head.word(1), rest.subList(0, rest.size() - 1), always));
  }

  private void withData(Statement head, Keyword keyword, List<String> rest) {
    NavigableMap<Integer, Double> points = new TreeMap<>();
    boolean ended = isEnded(head);
    // A whole fix may stand on one line. Its data then begin at the first year.
    int dataStart =
        ended
            ? IntStream.range(0, rest.size())
                .filter(i -> Numbers.isYear(rest.get(i)))
                .findFirst()
                .orElse(rest.size())
            : rest.size();
    int errorsBefore = file.errors.size();
    addPoints(rest.subList(dataStart, rest.size()), points);
    while (!ended && !lines.isEmpty() && !startsStatement(lines.element())) {
      Statement line = lines.remove();
      ended = isEnded(line);
      attempt(line, () -> addPoints(withoutEnd(line), points));
    }
    if (!ended) {
      throw new InputException("this fix does not end with ';'");
    }
    if (file.errors.size() > errorsBefore) {
      return;
    }
    if (points.isEmpty()) {
      throw new InputException("this fix has no data; add a line with a year and a value");
    }
    file.fixes.add(
        new Fix(
            head.place(), keyword, head.word(1), rest.subList(0, dataStart), new Schedule(points)));
  }

  private static void addPoints(List<String> words, NavigableMap<Integer, Double> points) {
    if (words.isEmpty()) {
      return;
    }
    int year = Numbers.year(words.get(0));
    if (words.size() == 1) {
      throw new InputException("the year " + year + " has no value");
    }
    if (!points.isEmpty() && year <= points.lastKey()) {
      throw new InputException("years must rise, but " + year + " follows " + points.lastKey());
    }
    boolean pairs =
        words.size() >= 4
            && words.size() % 2 == 0
            && IntStream.range(1, words.size() / 2)
                .allMatch(
                    k ->
                        words.get(2 * k).matches("(19|20|21)\\d\\d")
                            && words.get(2 * k).compareTo(words.get(2 * k - 2)) > 0);
    if (pairs) {
      throw new InputException(
          "'"
              + words.get(2)
              + "' would be read as the value for "
              + (year + 1)
              + ". Start a new line for each year; or, if it is a value, write "
              + words.get(2)
              + ".0");
    }
    for (int i = 1; i < words.size(); i++) {
      points.put(year + i - 1, Numbers.parse(words.get(i)));
    }
  }

  private boolean attempt(Statement line, Runnable step) {
    try {
      step.run();
      return true;
    } catch (InputException e) {
      file.errors.add(Map.entry(line.place(), String.valueOf(e.getMessage())));
      return false;
    }
  }

  private static boolean startsStatement(Statement line) {
    return line.keyword().equals("group") || Keyword.find(line.keyword()).isPresent();
  }

  private static boolean isData(Statement line) {
    return Numbers.isNumber(line.keyword());
  }

  private static boolean isEnded(Statement line) {
    return line.words().contains(END);
  }

  private static List<String> withoutEnd(Statement line) {
    return line.words().stream().filter(word -> !word.equals(END)).toList();
  }
}
