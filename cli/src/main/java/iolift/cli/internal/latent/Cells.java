package iolift.cli.internal.latent;

import iolift.databank.internal.Numbers;
import iolift.estimation.internal.latent.Item;
import iolift.scenarios.internal.Format;
import iolift.scenarios.internal.Report;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Writes numbers for reading, or at full precision for CSV. */
record Cells(Format format) {
  String of(double value, int decimals) {
    if (format == Format.CSV) {
      return Report.exact(value);
    }
    return Double.isNaN(value) ? "" : Report.fixed(value, decimals);
  }

  List<String> of(double[] values, int decimals) {
    return Arrays.stream(values).mapToObj(value -> of(value, decimals)).toList();
  }

  /** To three digits, for numbers of any size. */
  String significant(double value) {
    return format == Format.CSV || Double.isNaN(value) ? of(value, 0) : Numbers.rounded(value, 3);
  }

  static List<String> header(List<String> first, List<Item> items) {
    return Stream.concat(first.stream(), items.stream().map(Item::label)).toList();
  }
}
