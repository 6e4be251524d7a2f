package iolift.engine;

import iolift.databank.Variable;
import java.util.List;

/**
 * One way to fill a block of a model, found by {@link java.util.ServiceLoader}. A module holds no
 * state: whatever must last from year to year is a variable.
 */
public interface EquationModule {
  /** The block that this module can fill, such as {@code productivity}. */
  String block();

  /** The module's name, as in {@code --with productivity=trend}. */
  String name();

  /** One line for {@code iolift list}. */
  String description();

  /** The variables that this module brings, beyond those in the databank. */
  default List<Variable> variables() {
    return List.of();
  }

  /** Declares what the module reads and writes, and returns its equations for one run. */
  Equation bind(Binding model);
}
