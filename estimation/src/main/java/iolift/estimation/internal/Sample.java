package iolift.estimation.internal;

import iolift.databank.internal.Arithmetic;
import java.util.Arrays;
import java.util.List;

/** The data of one regression: a row of named regressors, x, for each observation of y. */
public final class Sample {
  final List<String> names;
  final double[][] x;
  final double[] y;

  public Sample(List<String> names, double[][] x, double[] y) {
    this.names = List.copyOf(names);
    this.x = Arrays.stream(x).map(double[]::clone).toArray(double[][]::new);
    this.y = y.clone();
  }

  public List<String> names() {
    return names;
  }

  public int size() {
    return y.length;
  }

  public double actual(int observation) {
    return y[observation];
  }

  public double mean(int regressor) {
    return Arithmetic.sum(size(), t -> x[t][regressor]) / size();
  }

  public double[] residuals(double[] coefficients) {
    return Arithmetic.vector(size(), t -> y[t] - Arithmetic.dot(x[t], coefficients));
  }
}
