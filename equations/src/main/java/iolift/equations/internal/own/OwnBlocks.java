package iolift.equations.internal.own;

import iolift.databank.internal.TextFiles;
import iolift.engine.EquationModule;
import iolift.engine.internal.ModuleFinder;
import iolift.equations.internal.estimate.ModelFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Offers each file {@code equations/BLOCK.txt} as the module {@code own} of that block. */
public final class OwnBlocks implements ModuleFinder {
  @Override
  public List<EquationModule> find(Path modelFolder) {
    Path folder = modelFolder.resolve(ModelFiles.OWN_EQUATIONS);
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".txt"))
          .sorted()
          .<EquationModule>map(OwnBlock::read)
          .toList();
    } catch (IOException e) {
      throw TextFiles.failure(folder, e);
    }
  }
}
