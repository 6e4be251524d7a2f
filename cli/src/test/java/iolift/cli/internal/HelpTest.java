package iolift.cli.internal;

import static iolift.cli.internal.Iolift.ok;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class HelpTest {
  private static Stream<CommandLine> withSubcommands(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().flatMap(HelpTest::withSubcommands));
  }

  @Test
  void eachCommandIsFoundOnItsOwn() {
    for (String name : Main.commandLine(new Main(), "").getSubcommands().keySet()) {
      assertThat(Main.commandLine(new Main(), name).getSubcommands()).containsOnlyKeys(name);
    }
  }

  @Test
  void eachCommandsHelpEndsWithAnExampleOfIt() {
    assertThat(withSubcommands(Main.commandLine(new Main(), "")))
        .filteredOn(
            command ->
                !String.join(" ", command.getCommandSpec().usageMessage().footer())
                    .contains(command.getCommandSpec().qualifiedName()))
        .extracting(command -> command.getCommandSpec().qualifiedName())
        .isEmpty();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void bashCompletesCommandsAndOptions(@TempDir Path folder) throws IOException {
    Path script = Iolift.write(folder.resolve("completion"), ok("completion"));
    String ask =
        "ask() { COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); COMP_LINE=\"$*\"; _complete_iolift;"
            + " echo \"${COMPREPLY[@]}\"; }; source \"$0\"; ask iolift sim; ask iolift run --plu";
    Process bash = new ProcessBuilder("bash", "-c", ask, script.toString()).start();
    assertThat(bash.inputReader().lines()).containsExactly("simulate", "--plugins");
  }
}
