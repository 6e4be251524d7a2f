package iolift.cli.internal;

import iolift.databank.internal.Folders;
import iolift.engine.internal.Definition;
import iolift.equations.internal.estimate.UsModel;
import java.nio.file.Path;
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
        description = "Where the whole model goes (default: its own folder, or us-YEAR beside it).")
    private @Nullable Path out;

    @Option(
        names = "--last-year",
        paramLabel = "YEAR",
        description = "The base year and last data year, from 1997 to 2023 (default: the model's).")
    private @Nullable Integer lastYear;

    @Override
    public void run() {
      Path template =
          lastYear == null ? modelOption.folder() : modelOption.folderOr("us-" + lastYear);
      int ownYear = Definition.read(template).lastDataYear();
      int year = lastYear == null ? ownYear : lastYear;
      Path target =
          out != null ? out : year == ownYear ? template : template.resolveSibling("us-" + year);
      Folders.requireOurs(target, Definition.FILE);
      spec.commandLine().getErr().println("Reading the sources and estimating the equations...");
      Folders.replace(
          target, Definition.FILE, draft -> UsModel.write(template, sources, year, draft));
      spec.commandLine().getErr().println("Wrote " + target);
    }
  }
}
