package iolift.cli.internal;

import iolift.databank.InputException;
import iolift.databank.internal.Names;
import iolift.databank.internal.TextFiles;
import iolift.databank.internal.us.FactorAccounts;
import iolift.estimation.internal.factor.Assumptions;
import iolift.estimation.internal.factor.FactorData;
import iolift.estimation.internal.factor.FactorEstimate;
import iolift.estimation.internal.factor.FactorFile;
import iolift.estimation.internal.factor.MonteCarlo;
import iolift.estimation.internal.factor.Variant;
import iolift.estimation.internal.factor.Variant.Depreciation;
import iolift.estimation.internal.factor.Variant.Foresight;
import iolift.estimation.internal.factor.Variant.Form;
import iolift.estimation.internal.factor.Variant.Method;
import iolift.scenarios.internal.Years;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The study of docs/factor-demand.md. */
@Command(
    name = "factor-demand",
    sortOptions = false,
    description = {
      "Estimate Nadiri and Prucha's model of the demand for materials, labor, capital and R&D, and"
          + " split TFP growth into its sources.",
      "Tables: summary, coefficients, parameters, accelerator, elasticities, tfp, years and paper."
          + " With --industry all: industries and regularity. With --monte-carlo: monte_carlo_a and"
          + " monte_carlo_b."
    },
    footer = {
      "%nExample:",
      "  iolift study factor-demand --industry machinery --expectations rational"
    })
final class FactorDemandCommand extends Printing {
  private static final int MOST_TRIALS = 10_000;
  private static final List<String> FOR_DATA =
      List.of(
          "--industry",
          "--years",
          "--expectations",
          "--depreciation",
          "--estimator",
          "--form",
          "--spec",
          "--no-priors",
          "--data",
          "--sources",
          "--show-data");

  @Option(
      names = "--industry",
      paramLabel = "CODE|all",
      description = "A private industry (default: electrical, or the only one in --data).")
  private @Nullable String industry;

  @Option(
      names = "--years",
      paramLabel = "FIRST-LAST",
      description = "The sample (default: every year but the first).")
  private @Nullable String years;

  @Option(
      names = "--expectations",
      paramLabel = "static|rational",
      description = "Of output, prices and technology (default: static).")
  private Foresight foresight = Foresight.STATIC;

  @Option(
      names = "--depreciation",
      paramLabel = "KIND",
      description =
          "constant (default) or endogenous estimates it and builds the stock of capital; measured"
              + " takes the stock as given.")
  private Depreciation depreciation = Depreciation.CONSTANT;

  @Option(names = "--estimator", paramLabel = "3sls|gmm", description = "Default: 3sls.")
  private String estimator = "3sls";

  @Option(
      names = "--form",
      paramLabel = "ratios|levels",
      description = "Cost is quadratic in ratios to output (default), or in levels.")
  private Form form = Form.RATIOS;

  @Option(
      names = "--spec",
      paramLabel = "FILE",
      description = "Lines that change the priors, bounds and assumed values.")
  private @Nullable Path specification;

  @Option(names = "--no-priors", description = "Keep the bounds, and drop the priors.")
  private boolean noPriors;

  @Option(
      names = "--show-data",
      description = "Print the data as CSV, in the form that --data takes, and stop.")
  private boolean showData;

  @Option(names = "--monte-carlo", description = "Run the paper's experiments on simulated data.")
  private boolean monteCarlo;

  @Option(names = "--trials", paramLabel = "N", description = "Of each experiment (default: 100).")
  private int trials = 100;

  @Option(names = "--seed", paramLabel = "N", description = "Of the experiments (default: 1).")
  private long seed = 1;

  @Mixin private StudyOptions study;

  @Override
  public Integer call() {
    if (monteCarlo) {
      refuse(FOR_DATA, "does not apply to --monte-carlo");
      runMonteCarlo();
      return Main.DONE;
    }
    refuse(List.of("--trials", "--seed"), "needs --monte-carlo");
    boolean all = "all".equalsIgnoreCase(industry);
    study.check(this, all ? FactorSurvey.TABLES : FactorTables.TABLES);
    Variant variant =
        new Variant(
            form,
            foresight,
            depreciation,
            true,
            Names.lookUp(
                "estimator", estimator, Map.of("3sls", Method.THREE_STAGE, "gmm", Method.GMM)));
    Assumptions assumptions = assumptions();
    String text =
        study
            .data()
            .map(TextFiles::read)
            .or(() -> study.sources().map(FactorAccounts::compute))
            .orElseGet(FactorFile::bundled);
    if (showData) {
      refuse(
          List.of("--industry", "--years", "--data", "--out", "--table", "--update"),
          "does not apply to --show-data");
      print(text);
      return Main.DONE;
    }
    FactorFile file = FactorFile.parse(study.data().map(Path::toString).orElse("U.S. data"), text);
    if (all) {
      Map<String, FactorData> samples = new LinkedHashMap<>();
      file.industries().forEach(code -> samples.put(code, sample(file, code, assumptions)));
      FactorSurvey survey =
          new FactorSurvey(samples, variant, assumptions, !noPriors && study.needs("regularity"));
      study.deliver(this, survey::tables, survey::page);
    } else {
      runIndustry(file, variant, assumptions);
    }
    return Main.DONE;
  }

  private void runIndustry(FactorFile file, Variant variant, Assumptions assumptions) {
    String code =
        Objects.requireNonNullElse(
                industry, file.industries().size() == 1 ? file.industries().get(0) : "electrical")
            .toLowerCase(Locale.ROOT);
    if (industry == null && study.data().isPresent() && file.industries().size() > 1) {
      throw new InputException(
          "the file has several industries; choose one with --industry, or all");
    }
    if (code.equals("government") && study.data().isEmpty()) {
      throw new InputException(
          "government is left out: its output is measured by its inputs, so it has no TFP to"
              + " explain");
    }
    FactorEstimate estimate =
        FactorEstimate.fit(sample(file, code, assumptions), variant, assumptions);
    FactorTables tables = new FactorTables(code, estimate, assumptions);
    study.deliver(this, tables::tables, () -> FactorCharts.page(code, estimate, tables));
    if (!estimate.irregularities().isEmpty()) {
      warn("the estimate is not regular: " + String.join("; ", estimate.irregularities()));
    }
  }

  private void runMonteCarlo() {
    study.check(this, FactorExperiments.TABLES);
    if (trials < 1 || trials > MOST_TRIALS) {
      throw new InputException("--trials must be from 1 to " + MOST_TRIALS);
    }
    FactorExperiments experiments =
        new FactorExperiments(new MonteCarlo(trials, seed), study::needs, this::tell);
    study.deliver(this, experiments::tables, experiments::page);
  }

  private Assumptions assumptions() {
    Assumptions assumptions = Assumptions.bundled();
    if (specification != null) {
      assumptions = assumptions.with(specification.toString(), TextFiles.read(specification));
    }
    return noPriors ? assumptions.withoutPriors() : assumptions;
  }

  private FactorData sample(FactorFile file, String code, Assumptions assumptions) {
    int first = file.firstYear(code) + 1;
    int last = file.lastYear(code);
    if (years == null) {
      return file.sample(code, first, last, assumptions);
    }
    List<Integer> chosen = Years.parse(years, first, last);
    int end = chosen.get(chosen.size() - 1);
    if (end - chosen.get(0) >= chosen.size()) {
      throw new InputException("--years: the sample must be one range, such as 1969-1997");
    }
    return file.sample(code, chosen.get(0), end, assumptions);
  }

  private void refuse(List<String> options, String reason) {
    for (String option : options) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new InputException(option + " " + reason);
      }
    }
  }
}
