package iolift.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import iolift.databank.internal.TextFiles;
import iolift.engine.internal.Definition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the docs in step with the model. */
class DocsTest {
  @TempDir Path folder;

  @Test
  void theResultsPageHasTodaysFigures() throws IOException {
    Path page = Iolift.HOME.resolve("docs/results.md");
    Path copy =
        Iolift.write(
            folder.resolve("page.md"),
            TextFiles.read(page).replaceAll("(?m)^\\|.*\\d\\.\\d.*\n", ""));
    Iolift.ok("study", "wilson", "--update", copy);
    assertThat(copy).hasContent(Files.readString(page));
  }

  @Test
  void theEquationsPageHasEveryBlock() {
    assertThat(TextFiles.read(Iolift.HOME.resolve("docs/equations.md")))
        .contains(
            Definition.read(Iolift.MODEL).blocks().stream()
                .map(block -> "`" + block.name() + "`")
                .toList());
  }
}
