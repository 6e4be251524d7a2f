package iolift.engine.internal;

import iolift.databank.internal.Databank;
import iolift.databank.internal.Series;
import iolift.fixes.internal.BoundFix;
import iolift.fixes.internal.FixFile;
import iolift.fixes.internal.FixSet;
import iolift.fixes.internal.Keyword;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves a scenario year by year. One solver serves one thread. It can run again with other shocks,
 * which saves preparing the equations and changes no digit of the results.
 */
public final class Solver {
  private final Model model;
  private final FixSet fixes;
  private final int lastYear;
  private boolean accelerated = true;
  private @Nullable Prepared latest;

  private record Prepared(Workspace workspace, YearLoop loop) {}

  public Solver(Model model, FixFile scenario, int lastYear) {
    this.model = model;
    this.lastYear = lastYear;
    fixes = model.fixes(scenario, lastYear);
  }

  /** The base run: the model with its own fixes only. */
  public static Forecast base(Model model, int lastYear) {
    return new Solver(model, FixFile.empty(), lastYear).run(null, Shocks.NONE);
  }

  /** The base run by plain passes, which shows what acceleration saves. */
  public static Forecast unaccelerated(Model model, int lastYear) {
    Solver solver = new Solver(model, FixFile.empty(), lastYear);
    solver.accelerated = false;
    return solver.run(null, Shocks.NONE);
  }

  /** A scenario, as a change applied to a base run of the same model. */
  public static Forecast scenario(Model model, FixFile fixes, Forecast base) {
    return new Solver(model, fixes, base.lastYear()).run(base, Shocks.NONE);
  }

  /**
   * Solves all years. {@code base} is the run that this one changes, unless it is the base itself.
   */
  public Forecast run(@Nullable Forecast base, Shocks shocks) {
    Prepared run = prepare(base);
    Workspace workspace = run.workspace();
    int origin = workspace.lastDataYear();
    List<String> warnings = new ArrayList<>(fixes.warnings());
    for (Writer writer : workspace.writers()) {
      if (writer.error.isIdle(writer)) {
        warnings.add(
            "the rho fix on "
                + writer.slot.name()
                + " has no effect: its equation has no error in "
                + origin);
      }
    }
    List<Integer> iterations = new ArrayList<>();
    List<FixRecord> records = new ArrayList<>();
    for (int year = origin + 1; year <= lastYear; year++) {
      iterations.add(solveYear(run, year, base, shocks));
      workspace.writers().forEach(writer -> writer.record(records));
    }
    records.stream()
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
        List.copyOf(iterations),
        List.copyOf(warnings),
        List.copyOf(records));
  }

  /** Leaves the workspace in the last data year. */
  private Prepared prepare(@Nullable Forecast base) {
    Prepared known = latest != null && latest.workspace().isReusable() ? latest : null;
    Workspace workspace = known != null ? known.workspace() : model.workspace(lastYear).bindAll();
    workspace.clear();
    workspace.writers().forEach(writer -> writer.use(fixes, base));
    workspace.measureErrors();
    latest = known != null ? known : new Prepared(workspace, new YearLoop(workspace, accelerated));
    return latest;
  }

  private int solveYear(Prepared run, int year, @Nullable Forecast base, Shocks shocks) {
    Workspace workspace = run.workspace();
    YearLoop loop = run.loop();
    workspace.open(year);
    for (Writer writer : workspace.writers()) {
      writer.startYear(shocks);
    }
    int passes = loop.solve(loop.state(slot -> guess(slot, year, base)), base != null);
    List<BoundFix> active = fixes.targets().stream().filter(target -> target.actsIn(year)).toList();
    if (!active.isEmpty()) {
      passes += new Targeting(workspace, loop, active).meet();
    }
    loop.requireFeasible();
    return passes;
  }

  /** The base run's solution, or else last year's values. */
  private Stored guess(Slot slot, int year, @Nullable Forecast base) {
    if (base != null) {
      Series solved = base.values().series(slot.name());
      return () -> solved.stored(year);
    }
    // Only data can have gaps.
    return !slot.has(year - 1)
            || (year - 1 == model.definition().origin() && slot.firstNotFinite(year - 1) >= 0)
        ? () -> new double[slot.size]
        : slot.stored(year - 1);
  }
}
