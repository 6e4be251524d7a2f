package iolift.equations.internal.spec;

import iolift.estimation.internal.Fit;
import iolift.estimation.internal.Prior;

/** A belief that is applied only where an estimate leaves its believable range. */
public record Range(double low, double high, Prior prior) {
  public boolean admits(Fit fit) {
    double value = prior.constraint().left(fit.sample().names(), fit.coefficients());
    return value >= low && value <= high;
  }
}
