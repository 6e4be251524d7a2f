package iolift.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import iolift.databank.internal.Series;
import iolift.scenarios.internal.Run;
import iolift.scenarios.internal.RunFolder;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
  @TempDir Path folder;

  @Test
  void aModuleFromOutsideReplacesABlockAndStillObeysFixes() {
    Iolift.ok(
        "run",
        Iolift.write(folder.resolve("boom.fix"), "mul exports steel 1999 2 ;"),
        "--with",
        "exports=frozen",
        "--to",
        1999,
        "--out",
        folder);
    Run run = RunFolder.read(folder.resolve("boom"));
    Series exports = run.values().series("exports");
    int steel = run.values().dimension("sector").index("steel");
    assertThat(exports.cells(1998)).isEqualTo(exports.cells(1997));
    assertThat(exports.at(1999, steel)).isEqualTo(2 * exports.at(1997, steel));
    Iolift.ok("check", folder.resolve("boom"));
  }
}
