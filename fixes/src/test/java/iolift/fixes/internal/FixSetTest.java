package iolift.fixes.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import iolift.databank.Dimension;
import iolift.databank.internal.Arithmetic;
import iolift.databank.internal.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixSetTest {
  private static final Dimension SECTORS =
      Dimension.of(
          "sector",
          IntStream.rangeClosed(1, 30)
              .mapToObj(i -> i == 1 ? "coal" : i == 2 ? "oil" : "s" + i)
              .toList());
  private static final Map<String, Shape> VARIABLES =
      Map.of(
          "gdp",
          new Shape(List.of()),
          "output",
          new Shape(List.of(SECTORS)),
          "a",
          new Shape(List.of(SECTORS, SECTORS)));

  /** A run whose past values are all 100, and whose base run has 7 everywhere. */
  private record Context(int year) implements FixContext {
    @Override
    public int lastDataYear() {
      return 2000;
    }

    @Override
    public double past(int earlier, int cell) {
      return 100;
    }

    @Override
    public double inBaseRun(int cell) {
      return 7;
    }
  }

  private static FixSet check(String text) {
    return FixSet.of(
        List.of(), FixFile.parse("f.fix", text.replace('/', '\n')), VARIABLES, 2001, 2015);
  }

  private static double[] apply(String text, String variable, int year, double... first) {
    double[] values = Arrays.copyOf(first, VARIABLES.get(variable).size());
    check(text).on(variable).forEach(fix -> fix.apply(values, new Context(year)));
    return values;
  }

  @ParameterizedTest
  @CsvSource({
    "ovr gdp/2001 5;, 2001, 5",
    "cta gdp/2001 5;, 2001, 15",
    "mul gdp/2001 5;, 2001, 50",
    "base gdp/2001 2;, 2001, 14",
    "gro gdp/2001 10 20;, 2002, 132",
    "ovr gdp/2001 1 2 3;, 2003, 3",
    "ovr gdp/2001 1/2005 9;, 2002, 3",
    "ovr gdp/2002 1;, 2001, 10",
    "ovr gdp/2002 1;, 2003, 10",
    "MUL Gdp 2001 2 ; # on one line, 2001, 20",
    "cta gdp/2001 1;/mul gdp/2001 2;, 2001, 22",
    "mul gdp/2001 2; cta gdp/2001 1;, 2001, 21"
  })
  void eachKeywordChangesAnEquationsResultOfTen(String text, int year, double expected) {
    assertThat(apply(text, "gdp", year, 10)[0]).isCloseTo(expected, within(1e-12));
  }

  @Test
  void aGroupWithMixedSignsMovesByAbsoluteSize() {
    assertThat(apply("group G coal oil/ovr output :G/2001 25;", "output", 2001, 30, -10, 4))
        .startsWith(33.75, -8.75, 4);
  }

  @Test
  void aGroupOfZerosCannotTakeAChange() {
    assertThatThrownBy(() -> apply("group G 1-2/ovr output :G/2001 1;", "output", 2001))
        .hasMessageContainingAll("f.fix:2", "all zero");
  }

  @Test
  void groupsTakeRangesExclusionsAndOtherGroups() {
    Groups groups =
        new Groups(List.of(FixFile.parse("f", "group A 19-25 (20 22)\ngroup B coal :a (25)")));
    assertThat(groups.members(":A", SECTORS).stream().map(i -> i + 1))
        .containsExactly(19, 21, 23, 24, 25);
    assertThat(groups.members(":B", SECTORS).stream().map(i -> i + 1))
        .containsExactly(1, 19, 21, 23, 24);
  }

  @Test
  void aMatrixTargetIsARowAndAColumn() {
    assertThat(apply("ovr a oil 3/2001 9;", "a", 2001)[32]).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "/mul outptu/2001 2;|f.fix:2: unknown variable 'outptu'; the nearest is 'output'",
        "mul output 98/2001 2;|f.fix:1: there is no sector 98; the nearest is 30",
        "mul output cole/2001 2;|the nearest is 'coal'",
        "mull output/2001 2;|unknown keyword 'mull'; the nearest is 'mul'",
        "mul gdp coal/2001 2;|gdp takes no target",
        "mul gdp/2001 2|does not end with ';'",
        "mul gdp/2001 NaN;|f.fix:2: 'NaN' is not a finite number",
        "mul gdp/2002 1/2001 1;|f.fix:3: years must rise",
        "mul gdp/2001 1.5 2015 1.5;|'2015' would be read as the value for 2002",
        "mul output/2001 2 2;/mul output oil/2002 3;|f.fix:3: output:oil already has a mul fix in"
            + " 2002, at f.fix:1",
        "rho gdp 1.5|between 0 and 1",
        "group A :B/group B :A|groups contain each other",
        "group A coal oyl|the nearest is 'oil'"
      })
  void errorsGiveTheLineAndTheCause(String text, String message) {
    assertThatThrownBy(() -> check(text)).hasMessageContaining(message);
  }

  @Test
  void reportsAllErrorsAtOnce() {
    assertThatThrownBy(() -> check("mul nope/2001 2;/cta gdp/2001 x;/ovr output 99/2001 1;"))
        .hasMessageContainingAll("f.fix:1:", "f.fix:4:", "f.fix:5:");
  }

  @Test
  void warnsOfYearsOutsideTheRun() {
    assertThat(check("mul gdp/2030 2;").warnings())
        .singleElement()
        .asString()
        .contains("f.fix:1", "no effect");
  }

  @Property(seed = "3", tries = 100)
  void aSumFixIsMetWhateverTheSigns(
      @ForAll @Size(30) List<@DoubleRange(min = -100, max = 100) Double> start,
      @ForAll @IntRange(min = -500, max = 500) int total) {
    double[] values = Arithmetic.vector(30, i -> i == 0 ? 1 : start.get(i));
    assertThat(Arithmetic.sum(apply("ovr output/2001 " + total + ";", "output", 2001, values)))
        .isCloseTo(total, within(1e-9));
  }
}
