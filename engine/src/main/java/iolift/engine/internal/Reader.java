package iolift.engine.internal;

import iolift.engine.Value;

/** A module's read access to a slot. */
class Reader implements Value {
  final Slot slot;
  final Workspace workspace;

  private final int size;

  Reader(Slot slot, Workspace workspace) {
    this.slot = slot;
    this.workspace = workspace;
    this.size = slot.shape.size();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double lag(int years, int cell) {
    return slot.at(workspace.year() - years, cell);
  }

  @Override
  public double[] cells(int lag) {
    return slot.at(workspace.year() - lag).clone();
  }

  @Override
  public double base(int cell) {
    return slot.at(workspace.lastDataYear(), cell);
  }

  @Override
  public boolean has(int lag) {
    return slot.has(workspace.year() - lag);
  }
}
