package iolift.cli.internal.latent;

import iolift.databank.internal.Arithmetic;
import iolift.estimation.internal.Matrices;
import iolift.estimation.internal.latent.IndustryData;
import iolift.estimation.internal.latent.Item;
import iolift.estimation.internal.latent.Moments;
import iolift.estimation.internal.latent.StudySpecification;
import iolift.scenarios.internal.Format;
import iolift.scenarios.internal.Report;
import iolift.scenarios.internal.report.Chart;
import iolift.scenarios.internal.report.ChartPage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The study's tables by name, and its page of charts. It estimates when a table first needs it. */
public final class LatentCapitalStudy {
  private static final Map<String, BiFunction<LatentCapitalStudy, Cells, Report>> TABLES = makers();

  private final IndustryData data;
  private final StudySpecification specification;
  private @Nullable Findings findings;

  public LatentCapitalStudy(IndustryData data, StudySpecification specification) {
    this.data = data;
    this.specification = specification;
  }

  public static List<String> tableNames() {
    return List.copyOf(TABLES.keySet());
  }

  private static Map<String, BiFunction<LatentCapitalStudy, Cells, Report>> makers() {
    Map<String, BiFunction<LatentCapitalStudy, Cells, Report>> tables = new LinkedHashMap<>();
    tables.put("data", LatentCapitalStudy::data);
    tables.put("parameters", (study, cells) -> study.estimation(cells).parameters());
    tables.put("fit", (study, cells) -> study.estimation(cells).fit());
    tables.put("likelihood_ratio", (study, cells) -> study.estimation(cells).likelihoodRatio());
    tables.put("identification", (study, cells) -> study.estimation(cells).identification());
    tables.put("hessian", (study, cells) -> study.model(cells).hessian());
    tables.put("riccati", (study, cells) -> study.model(cells).riccati());
    tables.put("rule", (study, cells) -> study.model(cells).rule());
    tables.put("responses", (study, cells) -> study.model(cells).responses());
    tables.put("variance", (study, cells) -> study.model(cells).variance());
    tables.put("table3", (study, cells) -> ModelTables.tableThree(cells));
    tables.put("table3_gaps", (study, cells) -> ModelTables.tableThreeGaps(cells));
    tables.put("stocks", (study, cells) -> new StockTables(study.findings(), cells).stocks());
    tables.put(
        "sensitivity", (study, cells) -> new StockTables(study.findings(), cells).sensitivity());
    return tables;
  }

  public Map<String, Report> tables(Format format, Predicate<String> wanted) {
    Map<String, Report> made = new LinkedHashMap<>();
    TABLES.forEach(
        (name, table) -> {
          if (wanted.test(name)) {
            made.put(name, table.apply(this, new Cells(format)));
          }
        });
    return made;
  }

  public List<String> warnings() {
    return findings == null ? List.of() : findings.warnings();
  }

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
            new Chart(title(item), "years", "")
                .line("response", Chart.steps(0, path.length), path)
                .withZero());
      }
    }
    page.heading("Data, standardized");
    for (Item item : Item.OBSERVED) {
      page.chart(
          new Chart(title(item), "", "")
              .line(
                  "data",
                  Chart.steps(data.firstYear(), data.years()),
                  Moments.standardized(data.column(item.label()))));
    }
    page.heading("Tables");
    tables(Format.TEXT, name -> !List.of("data", "responses", "riccati").contains(name))
        .values()
        .forEach(page::table);
    return page;
  }

  private Chart stock(Item stock) {
    Findings found = findings();
    double[] means = Findings.means(found.smoothed(found.estimate.parameters()), stock);
    double[] errors = found.fullErrors(stock);
    double[] years = Chart.steps(found.firstYear(), means.length);
    Chart chart =
        new Chart(title(stock), "", "model's units")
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

  private static String title(Item item) {
    return item.name().charAt(0) + item.label().substring(1).replace('_', ' ');
  }

  /** In the layout that --data reads. */
  private Report data(Cells cells) {
    Report table =
        new Report("Data", Stream.concat(Stream.of("year"), data.columns().stream()).toList(), 1);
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
