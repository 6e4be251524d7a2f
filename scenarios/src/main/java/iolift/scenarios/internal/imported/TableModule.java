package iolift.scenarios.internal.imported;

import iolift.engine.EquationModule;

/** A module of an imported model. Its variables are in the databank, in the table's own unit. */
abstract class TableModule implements EquationModule {
  private final String block;
  private final String name;
  private final String description;

  TableModule(String block, String name, String description) {
    this.block = block;
    this.name = name;
    this.description = description;
  }

  @Override
  public String block() {
    return block;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }
}
