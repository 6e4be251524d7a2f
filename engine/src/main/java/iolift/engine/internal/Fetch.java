package iolift.engine.internal;

/** A formula's read of a variable, for its cells or, if asked, as a matrix. Nothing is copied. */
final class Fetch extends MatrixOp {
  final Slot slot;

  /** Whether it comes before the variable's equation, and so gets the value of the last pass. */
  boolean early;

  private final Workspace workspace;
  private final int date;
  private final boolean asMatrix;
  private int year;

  /** {@code date} is a year if it is positive, and otherwise counts from the present one. */
  Fetch(Workspace workspace, Slot slot, int date, boolean asMatrix) {
    this.workspace = workspace;
    this.slot = slot;
    this.date = date;
    this.asMatrix = asMatrix;
    values = asMatrix ? values : slot.unknown();
  }

  @Override
  public void start() {
    year = workspace.yearAt(date);
    moving = year == workspace.year() && slot.isWatched();
    early = moving && !slot.written;
    slot.feedback |= early;
    compute();
  }

  /** A vector's cells are changed where they are, so only a matrix need be fetched again. */
  boolean repeats() {
    return slot.isMatrix;
  }

  @Override
  public void compute() {
    boolean known = slot.has(year) && workspace.maySee(year);
    if (!asMatrix) {
      values = known ? slot.at(year) : slot.unknown();
    } else {
      matrix = known ? slot.multiplier(year) : Matrix.dense(slot.unknown(), slot.shape.width());
    }
  }
}
