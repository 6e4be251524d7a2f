package iolift.cli.internal;

import iolift.cli.internal.latent.LatentCapitalStudy;
import iolift.databank.internal.TextFiles;
import iolift.databank.internal.us.ManufacturingTotals;
import iolift.estimation.internal.latent.IndustryData;
import iolift.estimation.internal.latent.StudySpecification;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The study of docs/latent-capital.md. */
@Command(
    name = "latent-capital",
    description = {
      "Estimate capital and technology as unobserved states (Chen and Zadrozny).",
      "",
      "Tables: data, parameters, fit, likelihood_ratio, identification, hessian, riccati, rule,"
          + " responses, variance, table3, table3_gaps, stocks and sensitivity. The table data, as"
          + " CSV, has the layout that --data reads.",
      ""
    },
    footer = {"", "Example:", "  iolift study latent-capital --table stocks --out latent"})
final class LatentCapitalCommand extends Printing {
  @Mixin private StudyOptions options;

  @Option(
      names = "--specification",
      paramLabel = "FILE",
      description = "Lines that replace the bundled fixed values, bounds and starts.")
  private @Nullable Path specification;

  @Override
  public Integer call() {
    options.check(this, LatentCapitalStudy.tableNames());
    LatentCapitalStudy study =
        new LatentCapitalStudy(
            data(),
            specification == null
                ? StudySpecification.bundled()
                : StudySpecification.amended(
                    specification.toString(), TextFiles.read(specification)));
    options.deliver(this, shown -> study.tables(shown, options::needs), study::charts);
    study.warnings().forEach(this::warn);
    return Main.DONE;
  }

  private IndustryData data() {
    return options
        .data()
        .map(file -> IndustryData.parse(file.toString(), TextFiles.read(file)))
        .or(
            () ->
                options
                    .sources()
                    .map(
                        folder ->
                            IndustryData.parse(folder.toString(), ManufacturingTotals.csv(folder))))
        .orElseGet(IndustryData::bundled);
  }
}
