package iolift.engine;

import iolift.databank.Dimension;
import java.nio.file.Path;
import java.util.function.Function;

/** A module's view of one run. The engine implements it; modules do not. */
public interface Binding {
  /** A variable that another block writes, or that is exogenous. */
  Value reads(String variable);

  /** A variable that this module alone writes. */
  Result writes(String variable);

  /** A series used for its history only, such as a base-year weight. It needs no writer. */
  Value data(String variable);

  /** Whether the model has a variable of this name. */
  boolean has(String variable);

  Dimension dimension(String name);

  /** The year being solved. */
  int year();

  int lastDataYear();

  /** A file of the model's folder, read once for all runs. The result must be immutable. */
  <T> T file(String relativePath, Class<T> type, Function<Path, T> reader);
}
