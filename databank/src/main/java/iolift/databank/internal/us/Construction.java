package iolift.databank.internal.us;

import iolift.databank.internal.Arithmetic;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Private and public construction by type since 1969, and its bridge to products. */
final class Construction {
  private static final int FIRST = 1969;

  private Construction() {}

  static void store(Build build, FinalUses uses) {
    Concordance types = build.constructionTypes;
    int[] publicTypes = types.where("owner", "public");
    List<Panel.Cell> values =
        List.of(build.sources.nipa2017("5.4.5"), build.sources.nipa2017("5.9.5A"));
    List<Panel.Cell> prices =
        List.of(build.sources.nipa2017("5.4.4"), build.sources.nipa2017("5.9.4A"));
    IntUnaryOperator table = type -> type >= publicTypes[0] ? 1 : 0;
    Panel published =
        Panel.of(
            FIRST,
            build.base,
            types.size(),
            (year, k) ->
                types.sum(k, "nipa_lines", line -> values.get(table.applyAsInt(k)).at(year, line)));
    Panel price =
        Panel.join(
            types.size(),
            k ->
                Panel.chainPrice(
                    FIRST,
                    build.base,
                    types.numbers(k, "nipa_lines"),
                    values.get(table.applyAsInt(k)),
                    prices.get(table.applyAsInt(k))));

    int size = build.sectors.size();
    int builder = build.sectors.index("construction");
    double[] government = uses.columns(124, 132);
    Map<String, double[]> products =
        Map.of(
            "nonresidential",
            uses.columns(113, 114),
            "residential",
            uses.columns(115, 116),
            "public",
            Arithmetic.vector(size, i -> i == builder ? government[i] : 0));
    double[][] flows = new double[size][types.size()];
    products.forEach(
        (owner, bought) -> {
          int[] members = types.where("owner", owner);
          double[][] block =
              FinalUses.shareOut(
                  build,
                  types,
                  members,
                  bought,
                  Arithmetic.vector(members.length, k -> published.at(build.base, members[k])));
          for (int i = 0; i < size; i++) {
            for (int k = 0; k < members.length; k++) {
              flows[i][members[k]] = block[i][k];
            }
          }
        });
    build.putBridge("construction_bridge", flows);
    double[] totals = Build.columnSums(flows);
    Panel spending = published.endingAt(k -> totals[k]);
    build.put("construction", spending.map((year, k, value) -> value / price.at(year, k)));
    build.put("construction_price", price);
    for (String owner : products.keySet()) {
      build.put(
          owner.equals("public") ? "public_construction" : owner + "_real",
          Panel.chainVolume(
              FIRST, build.base, types.where("owner", owner), spending::at, price::at));
    }
  }
}
