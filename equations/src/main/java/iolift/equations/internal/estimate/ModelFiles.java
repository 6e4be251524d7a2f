package iolift.equations.internal.estimate;

import iolift.databank.internal.Folders;
import iolift.databank.internal.TextFiles;
import iolift.engine.internal.Definition;
import iolift.engine.internal.Model;
import iolift.equations.internal.spec.Coefficients;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes the parts of a model's folder. */
public final class ModelFiles {
  public static final String OWN_EQUATIONS = "equations";

  private ModelFiles() {}

  /** Copies the files that a person writes, as against those that are computed. */
  public static void copyDefinition(Path from, Path to) {
    copy(from, to, Definition.FILE, Model.GROUPS, Model.SCALARS, "specifications", OWN_EQUATIONS);
  }

  /** Copies whatever part of a whole model is not there yet. */
  public static void copyModel(Path from, Path to) {
    copyDefinition(from, to);
    copy(from, to, Model.DATABANK, "coefficients");
    // base.fix may include others, as an imported model's does.
    copy(
        from,
        to,
        Objects.requireNonNull(from.toFile().list((folder, name) -> name.endsWith(".fix"))));
  }

  private static void copy(Path from, Path to, String... names) {
    Stream.of(names)
        .filter(name -> Files.exists(from.resolve(name)))
        .forEach(name -> Folders.copyMissing(from.resolve(name), to.resolve(name)));
  }

  public static void writeCoefficients(List<BlockEstimator> blocks, Path folder) {
    blocks.forEach(
        estimator ->
            TextFiles.replace(
                folder.resolve(estimator.block().coefficientsPath()),
                Coefficients.format(estimator.coefficients())));
  }
}
