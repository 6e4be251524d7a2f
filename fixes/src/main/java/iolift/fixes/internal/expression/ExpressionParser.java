package iolift.fixes.internal.expression;

import iolift.databank.internal.Names;
import iolift.databank.internal.Numbers;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Shape;
import iolift.databank.internal.Statement;
import iolift.fixes.internal.Groups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an expression from part of a line, and checks its names and dimensions. */
public final class ExpressionParser {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[\\p{L}_][\\p{L}\\d_]*|[<>=!]=|\\S");
  private static final int DEEPEST = 50;
  private static final int MOST_TOKENS = 2000;

  /** Nested sums multiply the work; this bounds the values read for one result. */
  private static final long MOST_WORK = 50_000_000;

  private final Statement line;
  private final int end;
  private final Map<String, Shape> variables;
  private final Groups groups;
  private final Problems problems;
  private final Set<String> reads = new LinkedHashSet<>();
  private final Matcher tokens;
  private Vocabulary vocabulary = name -> Optional.empty();
  private String token = "";
  private int position;
  private int count;
  private int depth;
  private long work;

  /** Prepares to read the text from position {@code from} up to {@code to}. */
  public ExpressionParser(
      Statement line,
      int from,
      int to,
      Map<String, Shape> variables,
      Groups groups,
      Problems problems) {
    this.line = line;
    this.end = to;
    this.variables = variables;
    this.groups = groups;
    this.problems = problems;
    this.tokens = TOKEN.matcher(line.text()).region(from, to);
  }

  /** The formula. Unknown names go to the problems, and a syntax error is thrown with its place. */
  public Formula parse() {
    advance();
    Formula formula = binary(0);
    if (!token.isEmpty()) {
      throw error("expected an operator, not '" + token + "'");
    }
    return formula;
  }

  /** The formula, in a language with more names. */
  public Formula parse(Vocabulary more) {
    vocabulary = more;
    return parse();
  }

  /** The variables that the formula names. */
  public Set<String> reads() {
    return reads;
  }

  private Formula binary(int level) {
    if (level == Functions.OPERATORS.size()) {
      return signed();
    }
    Formula left = binary(level + 1);
    for (Operator operator = Functions.OPERATORS.get(level).get(token);
        operator != null;
        operator = Functions.OPERATORS.get(level).get(token)) {
      left = combine(left, operator, () -> binary(level + 1));
    }
    return left;
  }

  private Formula combine(Formula left, Operator operator, Supplier<Formula> operand) {
    String place = line.placeAt(position);
    advance();
    Formula right = operand.get();
    return Problems.at(place, () -> left.with(operator, right));
  }

  /** As in algebra, -a^2 is -(a^2), and a^b^c is a^(b^c). */
  private Formula signed() {
    if (++depth > DEEPEST) {
      throw error("the expression is nested more than " + DEEPEST + " deep");
    }
    Formula formula;
    if (accept("-")) {
      formula = signed().map(Transform.NEGATE);
    } else if (accept("+")) {
      formula = signed();
    } else {
      long before = work;
      formula = primary();
      while (token.equals("[")) {
        formula = subscript(formula, before);
      }
      if (token.equals("^")) {
        formula = combine(formula, Operator.POWER, this::signed);
      }
    }
    depth--;
    return formula;
  }

  private Formula primary() {
    String word = token;
    String place = line.placeAt(position);
    work++;
    if (accept("(")) {
      Formula inner = binary(0);
      expect(")");
      return inner;
    }
    if (Numbers.isNumber(word)) {
      double number = Numbers.parse(word);
      advance();
      return Formula.of(number);
    }
    if (word.isEmpty() || !(Character.isLetter(word.charAt(0)) || word.charAt(0) == '_')) {
      throw error(
          "expected a number, a name or '(', "
              + (word.isEmpty() ? "but the expression ends" : "not '" + word + "'"));
    }
    advance();
    return accept("(") ? call(word, place) : variable(word, place);
  }

  private Formula call(String name, String place) {
    long before = work;
    List<Formula> arguments = new ArrayList<>();
    do {
      arguments.add(binary(0));
    } while (accept(","));
    expect(")");
    repeat(before, Functions.evaluations(name, arguments.get(0)));
    return Problems.at(
        place,
        () -> vocabulary.call(name, arguments).orElseGet(() -> Functions.call(name, arguments)));
  }

  private void repeat(long before, int times) {
    work = before + (work - before) * times;
    if (work > MOST_WORK) {
      throw error(
          "the sums and differences are nested too deep to compute; give the inner ones a"
              + " variable");
    }
  }

  private Formula variable(String name, String place) {
    Optional<Formula> known = vocabulary.name(name);
    if (known.isPresent()) {
      return known.get();
    }
    Shape shape = variables.get(name);
    if (shape != null) {
      reads.add(name);
      return new Formula.Read(shape, name);
    }
    if (!name.equals("year")) {
      problems.add(place, Names.unknown("variable", name, variables.keySet()));
      while (token.equals("[")) {
        bracketed();
      }
    }
    return new Formula.Year();
  }

  /**
   * A lag, {@code [-1]}; or an element or the sum of a group, {@code [steel]}, {@code [:Energy,
   * 22]}.
   */
  private Formula subscript(Formula formula, long workBefore) {
    String place = line.placeAt(position + 1);
    String inside = bracketed();
    if (inside.matches("-\\s*\\d{1,3}")) {
      return formula.lagged(Integer.parseInt(inside.substring(1).strip()));
    }
    if (inside.isEmpty() || inside.startsWith("+") || formula.isScalar()) {
      throw new Problems.Located(
          place,
          "expected a lag such as [-1]"
              + (formula.isScalar() ? ", for this is a single value" : ", or a code"));
    }
    int[] cells =
        Problems.at(
            place,
            () ->
                groups.cells(
                    "this",
                    formula.shape(),
                    Arrays.stream(inside.split(",", -1)).map(String::strip).toList()));
    repeat(workBefore, cells.length);
    return new Formula.Sums(Formula.SCALAR, formula, new Selection(cells));
  }

  private String bracketed() {
    int open = position;
    int close = line.text().indexOf(']', open);
    if (close < 0 || close >= end) {
      throw error("this '[' has no ']'");
    }
    tokens.region(close + 1, end);
    advance();
    return line.text().substring(open + 1, close).strip();
  }

  private boolean accept(String expected) {
    boolean found = token.equals(expected);
    if (found) {
      advance();
    }
    return found;
  }

  private void expect(String expected) {
    if (!accept(expected)) {
      throw error(
          "expected '"
              + expected
              + "'"
              + (token.isEmpty() ? ", but the expression ends" : ", not '" + token + "'"));
    }
  }

  private void advance() {
    boolean found = tokens.find();
    token = found ? tokens.group().toLowerCase(Locale.ROOT) : "";
    position = found ? tokens.start() : end;
    if (++count > MOST_TOKENS) {
      throw error("the expression has more than " + MOST_TOKENS + " parts");
    }
  }

  private Problems.Located error(String cause) {
    return new Problems.Located(line.placeAt(position), cause);
  }
}
