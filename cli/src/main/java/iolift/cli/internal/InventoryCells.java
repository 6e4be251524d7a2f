package iolift.cli.internal;

import iolift.databank.internal.Numbers;
import iolift.estimation.internal.Matrices;
import iolift.scenarios.internal.Format;
import iolift.scenarios.internal.Report;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** Lays out the tables of the study of inventories: in full for CSV, and otherwise for reading. */
record InventoryCells(Format format) {
  static Report report(String title, List<String> labels, List<String> numbers) {
    return new Report(
        title, Stream.concat(labels.stream(), numbers.stream()).toList(), labels.size());
  }

  Report columns(
      String title, List<String> header, List<String> rows, int digits, double[]... columns) {
    Report report = new Report(title, header, 1);
    double[][] byRow = Matrices.transpose(columns);
    for (int i = 0; i < rows.size(); i++) {
      report.add(List.of(rows.get(i)), significant(byRow[i], digits));
    }
    return report;
  }

  /** So many significant digits, but every digit before the point. */
  List<String> significant(double[] values, int digits) {
    return cells(
        values,
        x ->
            Numbers.rounded(
                x, Math.max(digits, Math.abs(x) < 1 ? 0 : (int) Math.log10(Math.abs(x)) + 1)));
  }

  List<String> fixed(double[] values, int decimals) {
    return cells(values, x -> Report.fixed(x, decimals));
  }

  private List<String> cells(double[] values, DoubleFunction<String> forReading) {
    return Arrays.stream(values)
        .mapToObj(
            x ->
                format == Format.CSV || !Double.isFinite(x) ? Report.exact(x) : forReading.apply(x))
        .toList();
  }

  /** Two digits for reading, which is all that a numerical Hessian deserves. */
  double[] coarse(double[] values) {
    return format == Format.CSV
        ? values
        : Arrays.stream(values).map(x -> Double.parseDouble(Numbers.rounded(x, 2))).toArray();
  }
}
