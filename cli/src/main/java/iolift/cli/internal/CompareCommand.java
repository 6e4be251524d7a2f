package iolift.cli.internal;

import iolift.scenarios.internal.Comparison;
import iolift.scenarios.internal.Format;
import iolift.scenarios.internal.Item;
import iolift.scenarios.internal.Measure;
import iolift.scenarios.internal.Run;
import iolift.scenarios.internal.RunFolder;
import iolift.scenarios.internal.Years;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints deviation tables of stored runs. */
@Command(
    name = "compare",
    description = "Print deviations of runs from a base.",
    footer =
        "%nExample: iolift compare runs/base runs/equipment-once --vars output,jobs:steel --years"
            + " 2001-2005")
final class CompareCommand extends Printing {
  @Parameters(index = "0", paramLabel = "BASE", description = "The base run's folder.")
  private Path baseFolder;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "RUN",
      description = "The runs to set against it.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--vars",
      paramLabel = "LIST",
      split = ",",
      description = "Variables, or parts of them (default: the model's headline).")
  private List<String> variables = new ArrayList<>();

  @Option(names = "--years", paramLabel = "LIST", description = "Such as 2001,2005-2010.")
  private @Nullable String years;

  @Option(
      names = "--as",
      paramLabel = "percent|difference|level",
      description = "Default: points for rates, percent for the rest.")
  private @Nullable Measure measure;

  @Override
  public Integer call() {
    Run base = RunFolder.read(baseFolder);
    List<Run> runs = folders.stream().map(RunFolder::read).toList();
    runs.stream()
        .filter(run -> !run.baseId().equals(base.baseId()))
        .forEach(
            run ->
                warn(
                    run.name()
                        + " was solved with another model, modules or base than "
                        + baseFolder
                        + ", so the deviations are not those of its fixes alone"));
    List<Item> items =
        Item.select(base.values(), variables.isEmpty() ? base.headline() : variables);
    Comparison comparison = new Comparison(base, runs, items, Optional.ofNullable(measure));
    print(
        comparison.render(
            years != null
                ? Years.parse(years, Item.firstYear(items), comparison.lastYear())
                : format == Format.CSV
                    ? Years.all(base.forecast().lastDataYear() + 1, comparison.lastYear())
                    : comparison.summaryYears(),
            format));
    return Main.DONE;
  }
}
