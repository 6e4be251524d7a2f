package iolift.engine.internal;

import iolift.engine.EquationModule;
import java.nio.file.Path;
import java.util.List;

/**
 * Finds modules that a model's own folder defines; itself found by {@link java.util.ServiceLoader}.
 */
public interface ModuleFinder {
  List<EquationModule> find(Path modelFolder);
}
