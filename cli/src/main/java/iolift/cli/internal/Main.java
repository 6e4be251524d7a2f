package iolift.cli.internal;

import iolift.databank.InputException;
import iolift.engine.internal.SolveException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code iolift} command. */
@Command(
    name = "iolift",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    description = "Forecasts an economy sector by sector, shocks it, and reports the deviations.",
    subcommands = {
      RunCommand.class,
      ShowCommand.class,
      CompareCommand.class,
      ListCommand.class,
      ReportCommand.class,
      CheckCommand.class,
      ExplainCommand.class,
      SimulateCommand.class,
      EstimateCommand.class,
      BacktestCommand.class,
      ImportCommand.class,
      MultipliersCommand.class,
      DatabankCommand.class,
      StudyCommand.class
    })
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Report each year's passes on standard error.")
  void verbose(boolean on) {
    System.setProperty("org.apache.logging.log4j.simplelog.level", on ? "INFO" : "ERROR");
  }

  public static void main(String[] arguments) {
    // Keeps ojAlgo's notice about unknown hardware off standard output.
    System.setProperty("shut.up.ojAlgo", "true");
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.exit(
        execute(
            new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)),
            new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
            arguments));
  }

  /** Runs one command, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    int status =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler(
                (error, given) -> {
                  err.println("iolift: " + error.getMessage());
                  CommandLine.UnmatchedArgumentException.printSuggestions(error, err);
                  err.println(
                      "See '"
                          + error.getCommandLine().getCommandSpec().qualifiedName()
                          + " --help'.");
                  return BAD_INPUT;
                })
            .setExecutionExceptionHandler(
                (error, command, parsed) -> {
                  boolean expected =
                      error instanceof InputException || error instanceof SolveException;
                  (expected
                          ? String.valueOf(error.getMessage())
                          : "a fault in iolift or a plug-in: " + error)
                      .lines()
                      .forEach(line -> err.println("iolift: " + line));
                  return error instanceof InputException ? BAD_INPUT : FAILED;
                })
            .execute(arguments);
    out.flush();
    err.flush();
    return status;
  }

  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "unreleased");
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"iolift " + version()};
    }
  }
}
