package iolift.equations.internal.estimate;

import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.spec.EquationSpec;
import iolift.equations.internal.spec.Range;
import iolift.estimation.internal.Autocorrelation;
import iolift.estimation.internal.Fit;
import iolift.estimation.internal.LeastSquares;
import iolift.estimation.internal.Prior;
import iolift.estimation.internal.Sample;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The regression of one member of an equation, in one form. */
final class MemberRegression {
  /** A range's prior doubles in weight until the estimate is inside, at most this many times. */
  private static final int MOST_TIGHTENINGS = 60;

  private final Behavior behavior;
  private final int member;
  private final EquationSpec spec;
  private final EquationSpec.Form form;
  private final History history;
  private final Map<Range, Integer> tightenings = new LinkedHashMap<>();

  MemberRegression(
      Behavior behavior, int member, EquationSpec spec, EquationSpec.Form form, History history) {
    this.behavior = behavior;
    this.member = member;
    this.spec = spec;
    this.form = form;
    this.history = history;
  }

  Estimate estimate() {
    List<Prior> priors = new ArrayList<>(spec.priors(form));
    tightenings.forEach(
        (range, times) -> priors.add(range.prior().tightened(Math.scalb(1.0, times - 1))));
    Function<Sample, Fit> estimator =
        sample -> LeastSquares.fit(sample, spec.restrictions(form), priors);
    return history.naming(
        behavior,
        member,
        spec,
        () -> {
          Sample sample = history.sample(behavior, member, spec, form.regressors());
          double allowed =
              spec.autocorrelation().orElseGet(() -> Autocorrelation.estimate(sample, estimator));
          Fit fit =
              estimator.apply(
                  allowed == 0 ? sample : Autocorrelation.quasiDifferences(sample, allowed));
          double rho =
              spec.rho().orElse(Math.min(1, Math.max(0, allowed == 0 ? fit.rho() : allowed)));
          return new Estimate(
              behavior.name(),
              behavior.codes().get(member),
              form,
              spec.firstYear() + (allowed == 0 ? 0 : 1),
              fit,
              priors,
              rho);
        });
  }

  /** Applies or strengthens the prior of each range that the fit leaves; says if there was one. */
  boolean tighten(Fit fit) {
    List<Range> left = spec.ranges(form).stream().filter(range -> !range.admits(fit)).toList();
    for (Range range : left) {
      if (tightenings.merge(range, 1, Integer::sum) > MOST_TIGHTENINGS) {
        throw History.error(
            behavior,
            member,
            spec,
            range.prior().constraint().leftText()
                + " cannot be kept in its range; a restriction may hold it outside");
      }
    }
    return !left.isEmpty();
  }
}
