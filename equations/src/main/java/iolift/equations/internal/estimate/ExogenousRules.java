package iolift.equations.internal.estimate;

import static java.lang.Math.log;

import iolift.databank.InputException;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Statement;
import iolift.engine.Binding;
import iolift.engine.Value;
import iolift.engine.internal.MissingValue;
import iolift.engine.internal.Model;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns {@code specifications/exogenous.txt} into the base run's fix file. A rule, {@code grow X
 * like A + B - C over N}, gives X the past N years' growth of A and B less that of C. With {@code
 * then D after M}, it shifts to that of D over M years.
 */
public final class ExogenousRules {
  private static final String FILE = "specifications/exogenous.txt";
  private static final String SUM = "(\\w+(?: [-+] \\w+)*)";
  private static final Pattern RULE =
      Pattern.compile(
          "grow (\\w+) like " + SUM + " over ([1-9]\\d?)(?: then " + SUM + " after ([1-9]\\d?))?");

  private ExogenousRules() {}

  public static String baseFixes(Model model) {
    int last = model.definition().lastDataYear();
    Binding history = model.workspace(last).binding("exogenous");
    StringBuilder text =
        new StringBuilder(
            "# The base run's assumptions, in percent a year. Each follows from data to "
                + last
                + ",\n# by a rule whose reason is in "
                + FILE
                + ".\n# An exogenous variable with no fix here stays at its "
                + last
                + " value.\n");
    Problems problems = new Problems();
    for (Statement line : Statement.read(model.folder().resolve(FILE))) {
      problems.attempt(
          line.place(),
          () -> {
            String words = String.join(" ", line.words());

            Matcher rule = RULE.matcher(words.toLowerCase(Locale.ROOT));
            if (!rule.matches()) {
              throw new InputException(
                  "expected: grow VARIABLE like VARIABLE [+|- VARIABLE]... over YEARS [then"
                      + " VARIABLE... after YEARS]");
            }
            int years = Integer.parseInt(rule.group(3));
            Function<String, String> rate =
                sum ->
                    String.format(
                        Locale.ROOT,
                        " %.3f",
                        100 * Math.expm1(change(history, sum, years) / years));
            boolean shifts = rule.group(4) != null;
            String lasting = rate.apply(rule.group(shifts ? 4 : 2));
            text.append(
                    "\n# The "
                        + (last - years)
                        + "-"
                        + last
                        + " growth of "
                        + rule.group(2)
                        + (shifts ? ", then of " + rule.group(4) : ""))
                .append("\ngro " + rule.group(1) + "\n  " + (last + 1) + rate.apply(rule.group(2)))
                .append(
                    shifts ? "\n  " + (last + 1 + Integer.parseInt(rule.group(5))) + lasting : "")
                .append("\n  " + model.definition().limit() + lasting + " ;\n");
          });
    }
    problems.report();
    return text.toString();
  }

  private static double change(Binding history, String sum, int years) {
    String[] words = ("+ " + sum).split(" ", -1);
    try {
      return Arithmetic.sum(
          words.length / 2,
          k -> {
            Value series = history.data(words[2 * k + 1]);
            return (words[2 * k].equals("-") ? -1 : 1) * log(series.now() / series.lag(years));
          });
    } catch (MissingValue e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }
}
