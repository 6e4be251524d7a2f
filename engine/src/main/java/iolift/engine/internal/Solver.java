package iolift.engine.internal;

import iolift.databank.internal.Databank;
import iolift.databank.internal.Series;
import iolift.fixes.internal.BoundFix;
import iolift.fixes.internal.FixFile;
import iolift.fixes.internal.FixSet;
import iolift.fixes.internal.Keyword;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves a model year by year. */
public final class Solver {
  private final Workspace workspace;
  private final @Nullable Forecast base;
  private final Shocks shocks;
  private final YearLoop loop;
  private final List<BoundFix> targets;
  private final List<FixRecord> records = new ArrayList<>();

  private Solver(
      Workspace workspace,
      FixSet fixes,
      @Nullable Forecast base,
      Shocks shocks,
      boolean accelerated) {
    this.workspace = workspace;
    this.base = base;
    this.shocks = shocks;
    this.targets = fixes.targets();
    this.loop = new YearLoop(workspace, accelerated);
  }

  /** The base run: the model with its own fixes only. */
  public static Forecast base(Model model, int lastYear) {
    return base(model, lastYear, Shocks.NONE);
  }

  public static Forecast base(Model model, int lastYear, Shocks shocks) {
    return run(model, FixFile.empty(), lastYear, null, shocks, true);
  }

  /** The base run by plain passes, which shows what acceleration saves. */
  public static Forecast unaccelerated(Model model, int lastYear) {
    return run(model, FixFile.empty(), lastYear, null, Shocks.NONE, false);
  }

  /** A scenario, as a change applied to a base run of the same model. */
  public static Forecast scenario(Model model, FixFile fixes, Forecast base) {
    return scenario(model, fixes, base, Shocks.NONE);
  }

  public static Forecast scenario(Model model, FixFile fixes, Forecast base, Shocks shocks) {
    return run(model, fixes, base.lastYear(), base, shocks, true);
  }

  private static Forecast run(
      Model model,
      FixFile scenario,
      int lastYear,
      @Nullable Forecast base,
      Shocks shocks,
      boolean accelerated) {
    FixSet fixes = model.fixes(scenario, lastYear);
    Workspace workspace = model.workspace(lastYear).bindAll();
    workspace.writers().forEach(writer -> writer.use(fixes, base));
    workspace.measureErrors();
    int origin = workspace.lastDataYear();
    List<String> warnings = new ArrayList<>(fixes.warnings());
    workspace.writers().stream()
        .filter(writer -> writer.error.isIdle(writer))
        .forEach(
            writer ->
                warnings.add(
                    "the rho fix on "
                        + writer.slot.name()
                        + " has no effect: its equation has no error in "
                        + origin));
    Solver solver = new Solver(workspace, fixes, base, shocks, accelerated);
    List<Integer> iterations =
        IntStream.rangeClosed(origin + 1, lastYear).mapToObj(solver::solveYear).toList();
    solver.records.stream()
        .filter(
            record ->
                record.fix().keyword() == Keyword.TARGET && record.before() * record.after() < 0)
        .findFirst()
        .ifPresent(
            record ->
                warnings.add(
                    record.fix().place()
                        + ": to meet this target, "
                        + record.variable()
                        + " changes sign in "
                        + record.year()));
    List<Series> series =
        workspace.writers().stream().map(writer -> writer.slot.series(lastYear)).toList();
    return new Forecast(
        new Databank(model.databank().dimensions(), series),
        origin,
        iterations,
        List.copyOf(warnings),
        List.copyOf(solver.records));
  }

  private int solveYear(int year) {
    workspace.open(year);
    for (Writer writer : workspace.writers()) {
      writer.startYear(guess(writer.slot, year));
      writer.error.advance(shocks.at(writer.slot.name(), year));
    }
    int passes = loop.solve(base != null);
    List<BoundFix> active = targets.stream().filter(target -> target.actsIn(year)).toList();
    if (!active.isEmpty()) {
      passes += new Targeting(workspace, loop, active).meet();
    }
    loop.requireFeasible();
    workspace.writers().forEach(writer -> records.addAll(writer.records()));
    return passes;
  }

  /** The base run's solution, or else last year's values. */
  private double[] guess(Slot slot, int year) {
    if (base != null) {
      return base.values().series(slot.name()).stored(year);
    }
    if (!slot.has(year - 1)) {
      return new double[slot.size];
    }
    double[] last = slot.at(year - 1);

    // Only data can have gaps.
    return year - 1 == workspace.lastDataYear() && Arrays.stream(last).anyMatch(Double::isNaN)
        ? new double[slot.size]
        : last;
  }
}
