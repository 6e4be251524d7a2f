package iolift.equations.internal.core;

import iolift.databank.Dimension;
import iolift.databank.InputException;
import iolift.databank.internal.Aggregation;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Names;
import iolift.databank.internal.Problems;
import iolift.databank.internal.Shape;
import iolift.databank.internal.Statement;
import iolift.engine.internal.MissingValue;
import iolift.engine.internal.Model;
import iolift.engine.internal.formula.Estimated;
import iolift.engine.internal.formula.Product;
import iolift.engine.internal.formula.Scaled;
import iolift.fixes.internal.Groups;
import iolift.fixes.internal.expression.Environment;
import iolift.fixes.internal.expression.ExpressionParser;
import iolift.fixes.internal.expression.Formula;
import iolift.fixes.internal.expression.Operator;
import iolift.fixes.internal.expression.Selection;
import iolift.fixes.internal.expression.Transform;
import iolift.fixes.internal.expression.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The language of the built-in equations: that of users' expressions, with these additions.
 *
 * <pre>
 * elapsed                  years since the last data year; negative in history
 * fitted                   in an estimated equation's solution, its right side with the error
 * unknown                  no value
 * sector, industry, ...    the numbers of a dimension's members, as in sector == sector[scrap]
 * base(x)                  x in the last data year
 * has(x)                   whether x has a value
 * mean(x, a, b)            the mean of x over the lags from a to b
 * ratio(a, b)              a / b, or 0 where b is 0, as in an empty sector
 * sum_by(x, industry)      each industry's sum of x
 * for_each(x, sector)      for each sector, the x of its group; 0 if it has none
 * spread(total, weight)    each group's total, shared among its members by weight
 * times(A, x), times(x, A) a product with a matrix
 * scaled(A, row, column)   the matrix of row(i) * A(i,j) * column(j)
 * fisher(p, q, ...)        this year's volume over last year's, of pairs of prices and quantities
 * </pre>
 */
final class Notation implements Vocabulary {
  private final Model model;
  private final Consumer<String> reader;
  private final Map<String, Formula> names = new HashMap<>();
  private final Map<String, UnaryOperator<Formula>> functions = new HashMap<>();
  private final Formula origin;

  /** Tells {@code reader} of each variable that a formula names. */
  Notation(Model model, Consumer<String> reader) {
    this.model = model;
    this.reader = reader;
    origin = Formula.of(model.definition().origin());
    names.put("year", new Formula.Year());
    names.put("elapsed", new Formula.Year().with(Operator.MINUS, origin));
    names.put("fitted", new Formula.Read(Formula.SCALAR, Estimated.FITTED));
    names.put("unknown", Formula.of(Double.NaN));
    for (Dimension dimension : model.databank().dimensions()) {
      names.put(
          dimension.name(),
          new Formula.Given(
              new Shape(List.of(dimension)),
              () -> Arithmetic.vector(dimension.size(), i -> i + 1)));
    }
  }

  void let(String name, Formula meaning) {
    names.put(name, meaning);
  }

  void let(String function, UnaryOperator<Formula> meaning) {
    functions.put(function, meaning);
  }

  Formula parse(String text) {
    Statement line = new Statement("", 0, text, List.of(text), List.of(0));
    try {
      return new ExpressionParser(
              line, 0, text.length(), Map.of(), new Groups(List.of()), new Problems())
          .parse(this);
    } catch (Problems.Located e) {
      // Users cannot change the text, but their model may lack a code or have another shape.
      throw new InputException(e.getMessage() + ", in " + text.strip().replaceAll("\\s+", " "), e);
    }
  }

  @Override
  public Optional<Formula> name(String name) {
    Formula known = names.get(name);
    if (known == null) {
      known = new Formula.Read(Names.lookUp("variable", name, model.shapes()), name);
      reader.accept(name);
    }
    return Optional.of(known);
  }

  @Override
  public Optional<Formula> call(String function, List<Formula> arguments) {
    Formula x = arguments.get(0);
    return Optional.ofNullable(
        switch (function) {
          case "base" -> base(x);
          case "has" -> new Has(x);
          case "mean" -> mean(x, whole(arguments.get(1)), whole(arguments.get(2)));
          case "ratio" -> x.with(Operator.RATIO, arguments.get(1));
          case "sum_by" -> sumBy(x, arguments.get(1).shape());
          case "for_each" -> forEach(x, arguments.get(1).shape());
          case "spread" -> spread(x, arguments.get(1));
          case "times" -> Product.of(x, arguments.get(1));
          case "scaled" -> new Scaled(x, arguments.get(1), arguments.get(2));
          case "fisher" -> fisher(arguments);
          default -> functions.containsKey(function) ? functions.get(function).apply(x) : null;
        });
  }

  private record Has(Formula argument) implements Formula {
    @Override
    public Shape shape() {
      return SCALAR;
    }

    @Override
    public double at(Environment run, int year, int cell) {
      try {
        argument.at(run, year, 0);
        return 1;
      } catch (MissingValue e) {
        return 0;
      }
    }
  }

  /** A missing table is named at once, or the fault would show only in what is derived from it. */
  private Formula base(Formula x) {
    int year = model.definition().origin();
    if (x instanceof Formula.Read table
        && x.shape().rank() == 2
        && model.databank().has(table.variable())
        && !model.databank().series(table.variable()).has(year)) {
      throw new InputException(table.variable() + " has no value in " + year);
    }
    return new Formula.Dated(x.shape(), x, origin);
  }

  private static int whole(Formula number) {
    return (int) ((Formula.Literal) number).value();
  }

  /** The oldest comes first, so that the past years are added up only once a year. */
  private static Formula mean(Formula x, int first, int last) {
    Formula sum = x.lagged(last);
    for (int lag = last - 1; lag >= first; lag--) {
      sum = sum.with(Operator.PLUS, x.lagged(lag));
    }
    return sum.with(Operator.OVER, Formula.of(last - first + 1));
  }

  private Formula sumBy(Formula x, Shape coarse) {
    return new Formula.Sums(coarse, x, grouping(x.shape(), coarse).members());
  }

  private Formula forEach(Formula x, Shape fine) {
    return new Formula.Sums(fine, x, grouping(fine, x.shape()).parents());
  }

  private Formula spread(Formula total, Formula weight) {
    return weight.with(
        Operator.TIMES,
        forEach(total.with(Operator.RATIO, sumBy(weight, total.shape())), weight.shape()));
  }

  private record Grouping(Selection members, Selection parents) {}

  /** The same for all blocks, so that the engine sees which sums they share. */
  private Grouping grouping(Shape members, Shape groups) {
    Dimension fine = members.dimensions().get(0);
    Dimension coarse = groups.dimensions().get(0);
    return model.kept(
        fine.name() + " by " + coarse.name(),
        Grouping.class,
        () -> {
          Aggregation map = Aggregation.of(fine, coarse);
          return new Grouping(
              new Selection(
                  IntStream.range(0, coarse.size()).mapToObj(map::members).toArray(int[][]::new)),
              new Selection(
                  IntStream.range(0, fine.size())
                      .mapToObj(i -> map.parent(i) < 0 ? new int[0] : new int[] {map.parent(i)})
                      .toArray(int[][]::new)));
        });
  }

  /** The geometric mean of the Laspeyres and the Paasche index. */
  private static Formula fisher(List<Formula> pairs) {
    Formula laspeyres = value(pairs, 1, 0).with(Operator.OVER, value(pairs, 1, 1));
    Formula paasche = value(pairs, 0, 0).with(Operator.OVER, value(pairs, 0, 1));
    return laspeyres.with(Operator.TIMES, paasche).map(Transform.SQRT);
  }

  private static Formula value(List<Formula> pairs, int priceLag, int quantityLag) {
    return IntStream.range(0, pairs.size() / 2)
        .mapToObj(
            k ->
                pairs
                    .get(2 * k)
                    .lagged(priceLag)
                    .with(Operator.TIMES, pairs.get(2 * k + 1).lagged(quantityLag))
                    .total())
        .reduce((a, b) -> a.with(Operator.PLUS, b))
        .orElseThrow();
  }
}
