package iolift.cli.internal;

import iolift.databank.internal.Databank;
import iolift.databank.internal.DatabankFiles;
import iolift.databank.internal.Folders;
import iolift.databank.internal.Numbers;
import iolift.databank.internal.TextFiles;
import iolift.databank.internal.us.UsDatabank;
import iolift.engine.internal.Definition;
import iolift.engine.internal.Model;
import iolift.engine.internal.Modules;
import iolift.equations.internal.estimate.BlockEstimator;
import iolift.equations.internal.estimate.ExogenousRules;
import iolift.equations.internal.estimate.ModelFiles;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Commands on a model's data. */
@Command(
    name = "databank",
    description = "Build a model's data.",
    subcommands = DatabankCommand.BuildCommand.class)
final class DatabankCommand {
  /** Computes the databank, and then all that follows from it. */
  @Command(
      name = "build",
      description =
          "Compute the U.S. databank from the published files, then the coefficients and base.fix.")
  static final class BuildCommand implements Runnable {
    /** More than any source has, and few enough to hide the last bits of a sum. */
    private static final int DIGITS = 9;

    @Spec private CommandSpec spec;

    @Mixin private ModelOption modelOption;

    @Option(
        names = "--sources",
        required = true,
        paramLabel = "DIR",
        description = "The folder that holds io/ and series/.")
    private Path sources = Path.of("");

    @Option(
        names = "--out",
        paramLabel = "DIR",
        description = "Where the whole model goes (default: its own folder).")
    private @Nullable Path out;

    @Override
    public void run() {
      Path template = modelOption.folder();
      Path target = out == null ? template : out;
      Folders.requireOurs(target, Definition.FILE);
      spec.commandLine().getErr().println("Reading the sources...");
      Databank databank = UsDatabank.build(sources, Definition.read(template).lastDataYear());
      spec.commandLine().getErr().println("Estimating the equations...");
      Folders.replace(
          target,
          Definition.FILE,
          draft -> {
            DatabankFiles.write(
                databank, draft.resolve(Model.DATABANK), value -> Numbers.rounded(value, DIGITS));
            ModelFiles.copyDefinition(template, draft);
            Model model = Model.load(draft, Map.of(), Modules.installed());
            ModelFiles.writeCoefficients(BlockEstimator.all(model), draft);
            TextFiles.write(draft.resolve(Model.BASE_FIXES), ExogenousRules.baseFixes(model));
          });
      spec.commandLine().getErr().println("Wrote " + target);
    }
  }
}
