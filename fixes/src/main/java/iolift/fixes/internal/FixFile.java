package iolift.fixes.internal;

import iolift.databank.internal.Statement;
import iolift.databank.internal.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A parsed fix file. Syntax errors are kept, to be reported together with unknown names. */
public final class FixFile {
  private final String name;
  private final String text;
  final List<Fix> fixes = new ArrayList<>();
  final List<Statement> groups = new ArrayList<>();
  final List<Map.Entry<String, String>> errors = new ArrayList<>();

  private FixFile(String name, String text) {
    this.name = name;
    this.text = text;
  }

  public static FixFile read(Path file) {
    return parse(file.toString(), TextFiles.read(file));
  }

  /** Parses text; {@code name} stands for the file in messages. */
  public static FixFile parse(String name, String text) {
    FixFile file = new FixFile(name, text);
    new FixParser(file).parse();
    return file;
  }

  public static FixFile empty() {
    return parse("", "");
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** Each group's name and its members, as written. */
  public Map<String, String> groups() {
    Map<String, String> members = new LinkedHashMap<>();
    groups.forEach(
        group ->
            members.put(
                group.words().get(1),
                String.join(" ", group.words().subList(2, group.words().size()))
                    .replace("( ", "(")
                    .replace(" )", ")")));
    return members;
  }
}
