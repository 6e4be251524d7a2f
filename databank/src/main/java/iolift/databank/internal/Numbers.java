package iolift.databank.internal;

import iolift.databank.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Reads and writes numbers the same way in every locale. */
public final class Numbers {
  private static final Pattern YEAR = Pattern.compile("[12]\\d{3}");

  private Numbers() {}

  /** A finite decimal number. Java's extras (NaN, Infinity, hexadecimal, 1d) are refused. */
  public static double parse(String text) {
    double value = parseOrNan(text);
    if (Double.isNaN(value)) {
      throw new InputException(
          text.isEmpty()
              ? "a number is missing"
              : "'"
                  + text
                  + "' is not a finite number"
                  + (text.contains(",")
                      ? "; write a decimal point, and no thousands separator"
                      : ""));
    }
    return value;
  }

  public static boolean isNumber(String text) {
    return !Double.isNaN(parseOrNan(text));
  }

  private static double parseOrNan(String text) {
    String plain = text.replace('\u2212', '-');
    for (int i = 0; i < plain.length(); i++) {
      if ("0123456789.-+eE".indexOf(plain.charAt(i)) < 0) {
        return Double.NaN;
      }
    }
    try {
      double value = Double.parseDouble(plain);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  public static boolean isYear(String text) {
    return YEAR.matcher(text).matches();
  }

  public static int year(String text) {
    if (!isYear(text)) {
      throw new InputException("'" + text + "' is not a year; write it with four digits");
    }
    return Integer.parseInt(text);
  }

  /** Text that reads back as the same number. */
  public static String exact(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** The value to so many significant digits, with no trailing zeros. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e15 && decimal.scale() < 0
        ? decimal.toPlainString()
        : decimal.toString();
  }
}
