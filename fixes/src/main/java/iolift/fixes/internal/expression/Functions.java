package iolift.fixes.internal.expression;

import iolift.databank.InputException;
import iolift.databank.internal.Names;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The functions and operators of the language. True is 1 and false is 0. */
final class Functions {
  /** Binary operators, from the loosest binding to the tightest. Powers are tighter still. */
  static final List<Map<String, DoubleBinaryOperator>> OPERATORS =
      List.of(
          Map.of("or", test((a, b) -> a != 0 || b != 0)),
          Map.of("and", test((a, b) -> a != 0 && b != 0)),
          Map.of(
              "<",
              test((a, b) -> a < b),
              "<=",
              test((a, b) -> a <= b),
              ">",
              test((a, b) -> a > b),
              ">=",
              test((a, b) -> a >= b),
              "==",
              test((a, b) -> a == b),
              "!=",
              test((a, b) -> a != b)),
          Map.of("+", (a, b) -> a + b, "-", (a, b) -> a - b),
          Map.of("*", (a, b) -> a * b, "/", (a, b) -> a / b));

  private static final Map<String, UnaryOperator<Formula>> UNARY =
      Map.of(
          "log",
          x -> x.map(Math::log),
          "exp",
          x -> x.map(Math::exp),
          "sqrt",
          x -> x.map(Math::sqrt),
          "abs",
          x -> x.map(Math::abs),
          "not",
          x -> x.map(a -> Double.isNaN(a) ? a : a == 0 ? 1 : 0),
          "diff",
          x -> x.with(x.lagged(1), (a, b) -> a - b),
          "dlog",
          x -> x.with(x.lagged(1), (a, b) -> Math.log(a / b)),
          "sum",
          x -> x.sum(IntStream.range(0, x.shape().size()).toArray()));

  private static final List<String> NAMES =
      Stream.concat(UNARY.keySet().stream(), Stream.of("min", "max", "if", "at")).sorted().toList();

  private Functions() {}

  private interface Test {
    boolean holds(double a, double b);
  }

  /** A condition on something that is not a number is not a number either, and so is noticed. */
  private static DoubleBinaryOperator test(Test test) {
    return (a, b) -> Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : test.holds(a, b) ? 1 : 0;
  }

  static Formula call(String name, List<Formula> arguments) {
    if (!NAMES.contains(name)) {
      throw new InputException(Names.unknown("function", name, NAMES));
    }
    Formula first = arguments.get(0);
    switch (name) {
      case "min", "max" -> {
        require(name, arguments.size() >= 2, "two or more values");
        return arguments.stream()
            .reduce((a, b) -> a.with(b, name.equals("min") ? Math::min : Math::max))
            .orElseThrow();
      }
      case "if" -> {
        require(name, arguments.size() == 3, "a condition and two values");
        return new Formula(
            Formula.common(arguments.toArray(Formula[]::new)),
            (run, year, cell) -> {
              double condition = first.at(run, year, cell);
              return Double.isNaN(condition)
                  ? condition
                  : arguments.get(condition != 0 ? 1 : 2).at(run, year, cell);
            });
      }
      case "at" -> {
        require(name, arguments.size() == 2 && arguments.get(1).isScalar(), "a value and a year");
        return new Formula(
            first.shape(),
            (run, year, cell) ->
                first.at(run, (int) Math.rint(arguments.get(1).at(run, year, 0)), cell));
      }
      default -> {
        require(name, arguments.size() == 1, "one value");
        return Names.lookUp("function", name, UNARY).apply(first);
      }
    }
  }

  /** How many times a call evaluates its first argument. */
  static int evaluations(String name, Formula first) {
    return name.equals("sum")
        ? first.shape().size()
        : name.equals("diff") || name.equals("dlog") ? 2 : 1;
  }

  private static void require(String name, boolean condition, String arguments) {
    if (!condition) {
      throw new InputException(name + " takes " + arguments);
    }
  }
}
