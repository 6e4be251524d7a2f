package iolift.estimation.internal;

import iolift.databank.InputException;
import iolift.databank.internal.Arithmetic;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Least squares by QR, with exact restrictions and soft priors. */
public final class LeastSquares {
  private LeastSquares() {}

  public static Fit fit(Sample sample) {
    return fit(sample, List.of(), List.of());
  }

  public static Fit fit(Sample sample, List<Constraint> restrictions, List<Prior> priors) {
    Restrictions exact = new Restrictions(sample.names, restrictions);
    if (sample.size() <= exact.basis.length) {
      throw new InputException(
          "the sample is too short: "
              + sample.size()
              + " observations for "
              + exact.basis.length
              + " free coefficients");
    }
    if (priors.isEmpty()) {
      return solve(sample, exact, priors, 0);
    }
    // The priors' weights need the data's own error. A trace of them covers a regressor with no
    // data.
    List<Prior> traces =
        priors.stream()
            .filter(prior -> hasNoData(sample, prior))
            .map(prior -> new Prior(prior.constraint(), 1, false))
            .toList();
    return solve(sample, exact, priors, solve(sample, exact, traces, 0).standardError());
  }

  private static Fit solve(
      Sample sample, Restrictions exact, List<Prior> priors, double standardError) {
    int size = sample.size();
    double[][] x = Arrays.copyOf(sample.x, size + priors.size());
    double[] y = Arrays.copyOf(sample.y, x.length);
    for (int p = 0; p < priors.size(); p++) {
      double root = Math.sqrt(priors.get(p).observations(standardError));
      Constraint constraint = priors.get(p).constraint();
      x[size + p] =
          Arrays.stream(constraint.row(sample.names)).map(weight -> weight * root).toArray();
      y[size + p] = constraint.value() * root;
    }
    if (exact.basis.length == 0) {
      return new Fit(sample, exact.fixed, List.of());
    }
    Decomposition qr =
        new Decomposition(
            exact.freeNames, Arrays.stream(x).map(exact::reduce).toArray(double[][]::new));
    double[] shift =
        exact.expand(
            qr.solve(Arithmetic.vector(y.length, t -> y[t] - Arithmetic.dot(x[t], exact.fixed))));
    return new Fit(
        sample,
        Arithmetic.vector(shift.length, k -> exact.fixed[k] + shift[k]),
        qr.inverseRoots().stream().map(exact::expand).toList());
  }

  private static boolean hasNoData(Sample sample, Prior prior) {
    double[] weights = prior.constraint().row(sample.names);
    return Arrays.stream(sample.x)
        .allMatch(row -> IntStream.range(0, row.length).allMatch(k -> weights[k] * row[k] == 0));
  }
}
