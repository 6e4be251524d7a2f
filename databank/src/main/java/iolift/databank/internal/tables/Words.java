package iolift.databank.internal.tables;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What offices call the parts of a table, in words or in the codes of BEA, Eurostat and the OECD.
 * The patterns apply to a label's {@link Line#key}.
 */
enum Words {
  TOTAL(
      "^(sub ?|grand )?totals?\\b|\\b(sub ?)?total$|^t0\\d\\d$|^ttl int|^(tu|tfu|ts bp)$|^sum$"
          + "|^(summe|totale|totaal)\\b|\\b(insgesamt|zusammen)$"),
  OUTPUT(
      "^((total|gross|domestic|industry|commodity|product) )*(outputs?|production)( (bp|at"
          + " .*|\\(.*))?$|^(p1|x|out|go|t007|t008)$|^produktionswert|^producci[oó]n( total)?$"),
  INTERMEDIATE("intermedia|interm[eé]diaire|^ttl int|^p2|^t00[15]$|vorleistung"),
  FINAL_DEMAND("\\bfinal\\b|\\bgdp\\b|^(fd|f|tfu|t004)$|endnachfrage|letzte verwendung"),
  VALUE_ADDED(
      "^(?!.*\\b(other|net|tax)\\b).*value added|^(gva|va|v|valu|b1g|t006)$|wertschöpfung"
          + "|valeur ajoutée|valor (añadido|agregado|adicionado)|valore aggiunto"),
  IMPORTS(
      "^(?!.*(tax|dut|noncomparable)).*\\bimport(s|ed|e|ations|aciones|azioni)?\\b|^imp\\b|^impo$|^p7|^f050"
          + "|einfuhr|^invoer|^importaç"),
  EXPORTS(
      "^(?!net"
          + " ).*\\bexport(s|e|ations|aciones)?\\b|^expo?$|^p6|^f040|ausfuhr|^uitvoer|^exportaç|^esportazioni"),
  PRODUCT_TAXES("tax.* products\\b|product tax|^net tax(es)?$|^d21|^txs\\b|gütersteuern"),
  INCOME(
      "compensation|\\bwages\\b|^labou?r( income| services| costs?)?$|^(d1|v001(00)?|labr)$"
          + "|arbeitnehmerentgelt|rémunération|remuneraci"),
  JOBS(
      "^emp\\b|^employment|\\bjobs\\b|persons (engaged|employed)|^total"
          + " employ|\\bfte\\b|erwerbstätige|^emploi\\b|^empleo\\b|^puestos de"
          + " trabajo|^occupati\\b"),
  HOUSEHOLDS(
      "^(?!.*(serving|non ?profit|npish|abroad)).*(household|personal consumption|private"
          + " consumption|haushalte|ménages|hogares)|^(hfce|pce|p3 s14|f010(00)?|consumption|c)$"),
  /** Other kinds of final demand and of value added. */
  OTHER_ACCOUNTS(
      "consumption|capital formation|^(gross |fixed )*investment$|inventor|surplus|^profits$"
          + "|^taxes|^(gfcf|ggfc|npish|invnt)$|^f\\d\\d\\w{1,3}$|^v\\d{3,5}$");

  @SuppressWarnings("ImmutableEnumChecker") // A compiled pattern never changes.
  private final Pattern pattern;

  Words(String pattern) {
    this.pattern = Pattern.compile(pattern);
  }

  boolean name(Line line) {
    return line.labels().stream()
        .anyMatch(label -> pattern.matcher(Line.key(Footnotes.offLabel(label))).find());
  }

  List<Line> among(List<Line> lines) {
    return lines.stream().filter(this::name).toList();
  }

  /** Whether a line is named as some part of the accounts, which a sector seldom is. */
  static boolean know(Line line) {
    return Arrays.stream(values()).anyMatch(words -> words.name(line));
  }

  /** Whether a row is named as a primary input or a total. */
  static boolean knowAsInput(Line row) {
    return EnumSet.complementOf(EnumSet.of(FINAL_DEMAND, EXPORTS, HOUSEHOLDS)).stream()
        .anyMatch(words -> words.name(row));
  }

  /** Whether a column may be final demand even though an earlier one, a sector, has its label. */
  static boolean nameFinalBuyer(Line line) {
    return !line.isRow()
        && line.labels().stream()
            .map(Line::key)
            .anyMatch(key -> key.matches("(general )?government|(private )?households"));
  }

  /** Whether a label that both a row and a column bear is still no sector's. */
  static boolean ruleOutSector(Line line) {
    return TOTAL.name(line)
        || line.labels().stream()
            .map(Footnotes::offLabel)
            .map(Line::key)
            .anyMatch(
                key -> key.matches("(gross )?output|imports|exports|value added|final demand"));
  }
}
