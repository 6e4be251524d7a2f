package iolift.equations.internal.estimate;

import iolift.databank.internal.Names;
import iolift.databank.internal.Numbers;
import iolift.engine.internal.Definition;
import iolift.engine.internal.Model;
import iolift.engine.internal.SolveException;
import iolift.equations.internal.core.Behavior;
import iolift.equations.internal.core.Block;
import iolift.equations.internal.core.Context;
import iolift.equations.internal.spec.Coefficients;
import iolift.equations.internal.spec.EquationSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Estimates the equations of one block, in the order in which the block defines them. */
public final class BlockEstimator {
  private static final int MOST_ITERATIONS = 2000;
  private static final double SETTLED = 1e-7;

  private final Context context;
  private final History history;
  private final List<Estimate> estimates = new ArrayList<>();
  private final List<Coefficients.Entry> coefficients = new ArrayList<>();

  /** Estimates the block. */
  public BlockEstimator(Model model, Block block) {
    int last = model.definition().lastDataYear();
    history = new History(model.workspace(last), last);
    context = block.behaviors(history.workspace().binding(block.block()));
    context.startEstimating();
    Map<String, Behavior> byName =
        context.behaviors().stream()
            .collect(Collectors.toMap(Behavior::name, behavior -> behavior));

    context
        .specification()
        .check(
            byName.values().stream()
                .collect(
                    Collectors.toMap(
                        Behavior::name, behavior -> new LinkedHashSet<>(behavior.termNames()))),
            name -> Names.lookUp("equation", name, byName).codes());
    context.behaviors().forEach(this::estimate);
  }

  /** The blocks of a model that have estimated equations, by name. */
  public static Map<String, Block> blocks(Model model) {
    Map<String, Block> blocks = new LinkedHashMap<>();
    for (Definition.Block entry : model.definition().blocks()) {
      if (model.module(entry.name()) instanceof Block block
          && !block
              .behaviors(model.workspace(model.definition().lastDataYear()).binding(entry.name()))
              .behaviors()
              .isEmpty()) {
        blocks.put(entry.name(), block);
      }
    }
    return blocks;
  }

  /** Estimates every block that has estimated equations. */
  public static Map<String, BlockEstimator> all(Model model) {
    Map<String, BlockEstimator> estimated = new LinkedHashMap<>();
    blocks(model).forEach((name, block) -> estimated.put(name, new BlockEstimator(model, block)));
    return estimated;
  }

  public List<Estimate> estimates() {
    return List.copyOf(estimates);
  }

  public List<Coefficients.Entry> coefficients() {
    return List.copyOf(coefficients);
  }

  private void estimate(Behavior behavior) {
    List<MemberRegression> regressions = new ArrayList<>();
    for (int member = 0; member < behavior.codes().size(); member++) {
      EquationSpec spec =
          context.specification().equation(behavior.name(), behavior.codes().get(member));
      if (!spec.skipped() && history.isUsable(behavior, member, spec)) {
        for (EquationSpec.Form form : spec.forms()) {
          regressions.add(new MemberRegression(behavior, member, spec, form, history));
        }
      }
    }
    List<Estimate> all;
    boolean tightened;
    do {
      all = settle(behavior, regressions);
      tightened = false;
      for (int k = 0; k < all.size(); k++) {
        tightened |= regressions.get(k).tighten(all.get(k).fit());
      }
    } while (tightened);

    Map<String, Estimate> best = best(all);
    estimates.addAll(best.values());
    for (String code : behavior.codes()) {
      Estimate estimate = best.get(code);
      if (estimate != null) {
        estimate
            .form()
            .regressors()
            .forEach(
                term ->
                    coefficients.add(
                        new Coefficients.Entry(
                            behavior.name(), code, term, estimate.fit().coefficient(term), "")));
      }
      coefficients.add(
          new Coefficients.Entry(
              behavior.name(), code, Coefficients.RHO, estimate == null ? 1 : estimate.rho(), ""));
    }
  }

  /** Fits every regression; for a linearized equation, again until the coefficients stand still. */
  private List<Estimate> settle(Behavior behavior, List<MemberRegression> regressions) {
    String slowest = "";
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      List<Estimate> all = regressions.stream().map(MemberRegression::estimate).toList();
      double moved = 0;
      for (Estimate estimate : best(all).values()) {
        int member = behavior.codes().indexOf(estimate.code());
        for (String term : behavior.termNames()) {
          double value = estimate.fit().coefficient(term);
          double before = behavior.coefficient(term).applyAsDouble(member);
          if (Math.abs(value - before) > moved) {
            moved = Math.abs(value - before);
            slowest =
                term + " for " + estimate.code() + " still moves by " + Numbers.rounded(moved, 2);
          }
          // Half steps keep a linearized equation from overshooting.
          behavior.assign(
              estimate.code(),
              term,
              behavior.isNonlinear() && iteration > 0 ? (before + value) / 2 : value);
        }
      }
      if (!behavior.isNonlinear() || moved < SETTLED) {
        return all;
      }
    }
    throw new SolveException(
        "the estimates of the equation "
            + behavior.name()
            + " do not settle in "
            + MOST_ITERATIONS
            + " iterations: "
            + slowest);
  }

  /** Each member's form with the smallest standard error, after its handicap. */
  private static Map<String, Estimate> best(List<Estimate> all) {
    ToDoubleFunction<Estimate> score =
        estimate -> estimate.fit().standardError() * estimate.form().handicap();
    Map<String, Estimate> best = new LinkedHashMap<>();
    all.forEach(
        estimate ->
            best.merge(
                estimate.code(),
                estimate,
                (a, b) -> score.applyAsDouble(b) < score.applyAsDouble(a) ? b : a));
    return best;
  }
}
