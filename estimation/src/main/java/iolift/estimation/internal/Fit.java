package iolift.estimation.internal;

import static iolift.databank.internal.Arithmetic.dot;
import static iolift.databank.internal.Arithmetic.ratio;
import static iolift.databank.internal.Arithmetic.sum;

import java.util.List;

/** A regression's coefficients and statistics. The statistics count real observations only. */
public final class Fit {
  private final Sample sample;
  private final double[] coefficients;
  private final double[] residuals;
  private final List<double[]> roots;

  /** {@code roots} has a vector per free coefficient; their outer products sum to (X'X)^-1. */
  Fit(Sample sample, double[] coefficients, List<double[]> roots) {
    this.sample = sample;
    this.coefficients = coefficients;
    this.residuals = sample.residuals(coefficients);
    this.roots = roots;
  }

  public Sample sample() {
    return sample;
  }

  public double[] coefficients() {
    return coefficients.clone();
  }

  /** A regressor's coefficient, or 0 if the equation does not have it. */
  public double coefficient(String name) {
    return sample.names.contains(name) ? coefficients[sample.names.indexOf(name)] : 0;
  }

  public double residual(int observation) {
    return residuals[observation];
  }

  public int degreesOfFreedom() {
    return sample.size() - roots.size();
  }

  /** The standard error of estimate: the root of the squared residuals per degree of freedom. */
  public double standardError() {
    return Math.sqrt(dot(residuals, residuals) / degreesOfFreedom());
  }

  /** A coefficient's standard error. With priors, it reflects their information too. */
  public double standardError(int regressor) {
    return standardError()
        * Math.sqrt(roots.stream().mapToDouble(root -> root[regressor] * root[regressor]).sum());
  }

  public double adjustedR2() {
    double mean = sum(sample.y) / sample.size();
    double variance =
        sum(sample.size(), t -> (sample.y[t] - mean) * (sample.y[t] - mean)) / (sample.size() - 1);
    return 1 - ratio(standardError() * standardError(), variance);
  }

  /** The residuals' first-order autocorrelation. */
  public double rho() {
    return Autocorrelation.of(residuals);
  }

  public double durbinWatson() {
    return ratio(
        sum(
            residuals.length - 1,
            t -> (residuals[t + 1] - residuals[t]) * (residuals[t + 1] - residuals[t])),
        dot(residuals, residuals));
  }
}
