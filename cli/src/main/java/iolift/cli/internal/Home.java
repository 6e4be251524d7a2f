package iolift.cli.internal;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The checkout or unpacked release that the program runs from, with its models and examples. */
final class Home {
  private Home() {}

  /** As the launcher names it; or else the nearest folder above the jar that has models. */
  static Path folder() {
    String named = System.getProperty("iolift.home");
    if (named != null) {
      return Path.of(named).normalize();
    }
    try {
      Path folder = Path.of(Home.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      while (folder != null && !Files.isDirectory(folder.resolve("models"))) {
        folder = folder.getParent();
      }
      return folder == null ? Path.of("") : folder;
    } catch (URISyntaxException e) {
      return Path.of("");
    }
  }

  /** A path as typed. The shipped scenarios are found from any folder, as the help writes them. */
  static Path file(String name, Consumer<String> tell) {
    Path typed = Path.of(name);
    if (typed.startsWith("scenarios") && name.endsWith(".fix") && !Files.exists(typed)) {
      Path shipped = folder().resolve(typed);
      if (Files.isRegularFile(shipped)) {
        tell.accept("Using " + shipped);
        return shipped;
      }
    }
    return typed;
  }
}
