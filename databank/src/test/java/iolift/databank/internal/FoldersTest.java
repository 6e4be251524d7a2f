package iolift.databank.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import iolift.databank.InputException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FoldersTest {
  @TempDir Path folder;

  private void write(String text) {
    Folders.replace(
        folder.resolve("run"), "mark", draft -> TextFiles.write(draft.resolve("mark"), text));
  }

  @Test
  void aFailureLeavesTheOldResultsWholeAndNoLitter() {
    write("old");
    assertThatThrownBy(
            () ->
                Folders.replace(
                    folder.resolve("run"),
                    "mark",
                    draft -> {
                      TextFiles.write(draft.resolve("mark"), "half");
                      throw new InputException("disk full");
                    }))
        .hasMessage("disk full");
    assertThat(folder.resolve("run/mark")).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("run");
  }

  @Test
  void keepsFilesThatAUserPutAmongTheResults() {
    write("old");
    TextFiles.write(folder.resolve("run/notes/mine.txt"), "mine");
    write("new");
    assertThat(folder.resolve("run/mark")).hasContent("new");
    assertThat(folder.resolve("run/notes/mine.txt")).hasContent("mine");
  }

  @Test
  void refusesSomeoneElsesFolder() {
    TextFiles.write(folder.resolve("run/thesis.txt"), "mine");
    assertThatThrownBy(() -> write("new")).hasMessageContaining("not iolift's to replace");
  }
}
