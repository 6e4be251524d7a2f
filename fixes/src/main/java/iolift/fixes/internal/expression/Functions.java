package iolift.fixes.internal.expression;

import iolift.databank.InputException;
import iolift.databank.internal.Names;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The functions and operators of the language. */
final class Functions {
  /** Binary operators, from the loosest binding to the tightest. Powers are tighter still. */
  static final List<Map<String, Operator>> OPERATORS =
      List.of(
          Map.of("or", Operator.OR),
          Map.of("and", Operator.AND),
          Map.of(
              "<",
              Operator.LESS,
              "<=",
              Operator.AT_MOST,
              ">",
              Operator.GREATER,
              ">=",
              Operator.AT_LEAST,
              "==",
              Operator.EQUAL,
              "!=",
              Operator.UNEQUAL),
          Map.of("+", Operator.PLUS, "-", Operator.MINUS),
          Map.of("*", Operator.TIMES, "/", Operator.OVER));

  private static final List<String> NAMES =
      List.of("abs", "at", "diff", "dlog", "exp", "if", "log", "max", "min", "not", "sqrt", "sum");

  private Functions() {}

  static Formula call(String name, List<Formula> arguments) {
    if (!NAMES.contains(name)) {
      throw new InputException(Names.unknown("function", name, NAMES));
    }
    Formula first = arguments.get(0);
    switch (name) {
      case "min", "max" -> {
        require(name, arguments.size() >= 2, "two or more values");
        Operator operator = name.equals("min") ? Operator.MIN : Operator.MAX;
        return arguments.stream().reduce((a, b) -> a.with(operator, b)).orElseThrow();
      }
      case "if" -> {
        require(name, arguments.size() == 3, "a condition and two values");
        return new Formula.Choice(
            Formula.common(first, arguments.get(1), arguments.get(2)),
            first,
            arguments.get(1),
            arguments.get(2));
      }
      case "at" -> {
        require(name, arguments.size() == 2 && arguments.get(1).isScalar(), "a value and a year");
        return new Formula.Dated(first.shape(), first, arguments.get(1));
      }
      default -> {
        require(name, arguments.size() == 1, "one value");
        return switch (name) {
          case "diff" -> first.diff();
          case "dlog" -> first.dlog();
          case "sum" -> first.total();
          default -> first.map(Transform.valueOf(name.toUpperCase(Locale.ROOT)));
        };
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
