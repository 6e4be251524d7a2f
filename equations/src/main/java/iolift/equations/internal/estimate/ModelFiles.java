package iolift.equations.internal.estimate;

import iolift.databank.internal.Folders;
import iolift.databank.internal.TextFiles;
import iolift.engine.internal.Definition;
import iolift.engine.internal.Model;
import iolift.equations.internal.spec.Coefficients;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the parts of a model's folder. */
public final class ModelFiles {
  private ModelFiles() {}

  /** Copies the files that a person writes, as against those that are computed. */
  public static void copyDefinition(Path from, Path to) {
    Stream.of(Definition.FILE, Model.GROUPS, "specifications")
        .filter(name -> Files.exists(from.resolve(name)))
        .forEach(name -> Folders.copyMissing(from.resolve(name), to.resolve(name)));
  }

  public static void writeCoefficients(Map<String, BlockEstimator> blocks, Path folder) {
    blocks.forEach(
        (block, estimator) ->
            TextFiles.write(
                folder.resolve(Coefficients.path(block)),
                Coefficients.format(estimator.coefficients())));
  }
}
