package iolift.cli.internal.latent;

import iolift.cli.internal.study.Cells;
import iolift.cli.internal.study.Study;
import iolift.databank.internal.Arithmetic;
import iolift.estimation.internal.Matrices;
import iolift.estimation.internal.latent.IndustryData;
import iolift.estimation.internal.latent.Item;
import iolift.estimation.internal.latent.Moments;
import iolift.estimation.internal.latent.StudySpecification;
import iolift.scenarios.internal.Report;
import iolift.scenarios.internal.report.Chart;
import iolift.scenarios.internal.report.ChartPage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The study's tables by name, and its page of charts. It estimates when a table first needs it. */
public final class LatentCapitalStudy implements Study {
  public static final Tables TABLES =
      new Tables(
          List.of(
              "parameters",
              "fit",
              "likelihood_ratio",
              "identification",
              "variance",
              "stocks",
              "sensitivity"),
          List.of("hessian", "riccati", "rule", "responses", "table3", "table3_gaps", "data"));

  private final IndustryData data;
  private final StudySpecification specification;
  private @Nullable Findings findings;

  public LatentCapitalStudy(IndustryData data, StudySpecification specification) {
    this.data = data;
    this.specification = specification;
  }

  @Override
  public Report table(String name, Cells cells) {
    return switch (name) {
      case "parameters" -> estimation(cells).parameters();
      case "fit" -> estimation(cells).fit();
      case "likelihood_ratio" -> estimation(cells).likelihoodRatio();
      case "identification" -> estimation(cells).identification();
      case "variance" -> model(cells).variance();
      case "stocks" -> new StockTables(findings(), cells).stocks();
      case "sensitivity" -> new StockTables(findings(), cells).sensitivity();
      case "hessian" -> model(cells).hessian();
      case "riccati" -> model(cells).riccati();
      case "rule" -> model(cells).rule();
      case "responses" -> model(cells).responses();
      case "table3" -> ModelTables.tableThree(cells);
      case "table3_gaps" -> ModelTables.tableThreeGaps(cells);
      case "data" -> data(cells);
      default -> throw new IllegalArgumentException(name);
    };
  }

  @Override
  public List<String> warnings() {
    return findings == null ? List.of() : findings.warnings();
  }

  @Override
  public ChartPage charts() {
    ChartPage page = new ChartPage("Capital and technology as unobserved states");
    page.paragraph(
        "The model of Chen and Zadrozny (2001). The stocks are smoothed estimates in the model's"
            + " units. Bands are two standard errors, with the third step's sampling error. The"
            + " standard measures are given the estimate's mean and deviation.");
    warnings().forEach(warning -> page.paragraph("Warning: " + warning + "."));
    Findings.STOCKS.forEach(stock -> page.chart(stock(stock)));
    for (Item shock : ModelTables.IMPULSES) {
      page.heading("Responses to a unit impulse in " + shock.label());
      for (Item item : Item.ENDOGENOUS) {
        double[] path = findings().model.response(item, shock, ModelTables.RESPONSE_YEARS);
        page.chart(
            new Chart(Study.title(item.label()), "years", "")
                .line("response", Chart.steps(0, path.length), path)
                .withZero());
      }
    }
    page.heading("Data, standardized");
    for (Item item : Item.OBSERVED) {
      page.chart(
          new Chart(Study.title(item.label()), "", "")
              .line(
                  "data",
                  Chart.steps(data.firstYear(), data.years()),
                  Moments.standardized(data.column(item.label()))));
    }
    page.heading("Tables");
    TABLES.main().forEach(name -> page.table(table(name, Cells.TEXT)));
    return page;
  }

  private Chart stock(Item stock) {
    Findings found = findings();
    double[] means = Findings.means(found.smoothed(found.estimate.parameters()), stock);
    double[] errors = found.fullErrors(stock);
    double[] years = Chart.steps(found.firstYear(), means.length);
    Chart chart =
        new Chart(Study.title(stock.label()), "", "model's units")
            .line("estimate", years, means)
            .band(
                "two standard errors",
                years,
                Arithmetic.vector(means.length, t -> means[t] - 2 * errors[t]),
                Arithmetic.vector(means.length, t -> means[t] + 2 * errors[t]));
    found
        .yardsticks(stock)
        .forEach(
            (name, values) -> {
              if (!Double.isNaN(Moments.mean(values))) {
                chart.dashed(name.replace('_', ' '), years, Findings.onScaleOf(means, values));
              }
            });
    return chart;
  }

  /** In the layout that --data reads. */
  private Report data(Cells cells) {
    Report table = Cells.table("Data", List.of("year"), data.columns());
    double[][] rows =
        Matrices.transpose(data.columns().stream().map(data::column).toArray(double[][]::new));
    for (int t = 0; t < rows.length; t++) {
      table.add(List.of(Integer.toString(data.firstYear() + t)), cells.of(rows[t], 2));
    }
    return table;
  }

  private EstimationTables estimation(Cells cells) {
    return new EstimationTables(findings(), cells);
  }

  private ModelTables model(Cells cells) {
    return new ModelTables(findings().estimate.parameters(), specification.timing(), cells);
  }

  private Findings findings() {
    if (findings == null) {
      findings = new Findings(data, specification);
    }
    return findings;
  }
}
