package iolift.cli.internal;

import static iolift.scenarios.internal.Report.fixed;

import iolift.databank.Dimension;
import iolift.databank.internal.Names;
import iolift.databank.internal.Numbers;
import iolift.engine.internal.Model;
import iolift.equations.internal.estimate.BlockEstimator;
import iolift.equations.internal.estimate.Estimate;
import iolift.equations.internal.investment.AgeProfile;
import iolift.equations.internal.investment.Buckets;
import iolift.equations.internal.labor.BiasTest;
import iolift.equations.internal.labor.Contest;
import iolift.fixes.internal.Groups;
import iolift.scenarios.internal.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of Wilson's (2001) sections 3 and 4, on a model's data. */
final class ProductivityReports {
  private ProductivityReports() {}

  /** His Figures 2 to 7, for all industries and outside manufacturing, and his Table 3. */
  static Map<String, Report> contest(Model model) {
    List<Estimate> candidates = new BlockEstimator(model, new Contest()).candidates();
    Dimension sectors = model.databank().dimension("sector");
    Set<String> manufacturing =
        new Groups(model.ownFixes())
            .members(":Manufacturing", sectors).stream()
                .mapToObj(sectors.attribute("industry")::get)
                .collect(Collectors.toSet());
    Map<String, Report> tables = new LinkedHashMap<>();
    tables.put("contest", scores("All", Contest.scores(candidates, code -> true)));
    tables.put(
        "nonmanufacturing",
        scores(
            "Nonmanufacturing", Contest.scores(candidates, code -> !manufacturing.contains(code))));
    Set<String> contested = candidates.stream().map(Estimate::code).collect(Collectors.toSet());
    tables.put(
        "choice",
        EstimationReport.choices(
            new BlockEstimator(
                    model, Names.lookUp("block", "productivity", BlockEstimator.blocks(model)))
                .estimates().stream()
                    .filter(
                        estimate ->
                            estimate.equation().equals("neoclassical")
                                && contested.contains(estimate.code()))
                    .toList()));
    return tables;
  }

  private static Report scores(String group, List<Contest.Score> scores) {
    List<String> header = new ArrayList<>(List.of("form", "adjusted R2"));
    header.addAll(Contest.ELASTICITIES);
    Contest.ELASTICITIES.forEach(name -> header.add(name + " > 0"));
    Report report =
        new Report(
            group
                + " industries ("
                + scores.stream().mapToInt(Contest.Score::industries).max().orElse(0)
                + "): means, and the percent of elasticities above zero",
            header,
            1);
    scores.forEach(
        score ->
            report.add(
                List.of(score.form(), fixed(score.adjustedR2(), 3)),
                Stream.concat(
                        score.means().stream().map(mean -> mean.isNaN() ? "" : fixed(mean, 2)),
                        score.positive().stream()
                            .map(share -> share.isNaN() ? "" : fixed(share, 0)))
                    .toList()));
    return report;
  }

  /** His Table 4. */
  static Report bias(Model model, String industry, int draws, long seed) {
    BiasTest test = new BiasTest(model, industry);
    Report report =
        new Report(
            draws + " draws on " + industry + ", seed " + seed,
            List.of("design", "coefficient", "true", "mean", "standard deviation", "bias"),
            2);
    for (boolean classical : new boolean[] {false, true}) {
      List<BiasTest.Moments> moments = test.run(draws, seed, classical);
      IntStream.range(0, moments.size())
          .forEach(
              k ->
                  report.add(
                      List.of(classical ? "classical" : "as described", BiasTest.TERMS.get(k)),
                      DoubleStream.of(
                              BiasTest.TRUTH.get(k),
                              moments.get(k).mean(),
                              moments.get(k).deviation(),
                              moments.get(k).mean() - BiasTest.TRUTH.get(k))
                          .mapToObj(value -> fixed(value, 4))
                          .toList()));
    }
    return report;
  }

  /** The bucket rates that fit a profile, and the fit: his Figure 1. */
  static Map<String, Report> buckets(AgeProfile profile, boolean asSection3) {
    Buckets buckets = profile.fit(asSection3);
    Report rates =
        new Report(
            "Bucket rates, for specifications/capital.txt", List.of("parameter", "value"), 1);
    rates.add("first_spill", fixed(buckets.firstSpill(), 6));
    rates.add("second_catch", fixed(buckets.secondCatch(), 6));
    rates.add("later_spill", fixed(buckets.laterSpill(), 6));
    rates.add("third_catch", fixed(buckets.thirdCatch(), 6));
    rates.note("Sum of squared errors: " + Numbers.rounded(profile.squaredError(buckets), 3));
    Report fit = new Report("", List.of("age", "efficiency", "fitted"), 0);
    double[] fitted = profile.fitted(buckets);
    profile
        .efficiency()
        .forEach((age, value) -> fit.add(age.toString(), fixed(value, 4), fixed(fitted[age], 4)));
    return new TreeMap<>(Map.of("buckets", rates, "profile", fit));
  }
}
