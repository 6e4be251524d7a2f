package iolift.engine.internal;

import iolift.engine.Equation;

/**
 * Learns what depends on what by watching the equations read, so that no module has to declare it.
 *
 * <ul>
 *   <li>An equation that reads only lags and steady variables in a year's first pass is steady
 *       itself. It rests in the later passes.
 *   <li>A variable that is read before it is written is feedback. A pass depends on the last only
 *       through these, so only they are tested for convergence and accelerated.
 * </ul>
 */
final class Dependence {
  /**
   * Counts the starts on a solution, and the moves to another year. Each makes all that is known
   * stale.
   */
  private long attempt = 1;

  private boolean firstPass;

  /** Whether the equation at work has read something that may still move. */
  private boolean moving;

  private boolean news;
  private boolean misjudged;

  void startFirstPass(Slot[] slots) {
    firstPass = true;
    misjudged = false;
    attempt++;
    for (Slot slot : slots) {
      slot.steady = false;
      slot.written = false;
      slot.watch(true);
    }
  }

  void startLaterPass(Slot[] slots) {
    firstPass = false;
    news = false;
    for (Slot slot : slots) {
      if (!slot.steady && (slot.written || slot.feedback)) {
        slot.written = false;
        slot.watch(!slot.feedback);
      }
    }
  }

  /** Says that what the passes showed no longer holds. */
  void forget() {
    news = true;
  }

  /** Whether something has been learned since the last of the later passes began. */
  boolean hasNews() {
    return news;
  }

  /** Turns to another equation, which may be known to be moving already. */
  void begin(boolean known) {
    moving = known;
  }

  boolean isMoving() {
    return moving;
  }

  void stop() {
    firstPass = false;
    attempt++;
  }

  /** Notes a read of a watched variable's present value. */
  void read(Slot slot) {
    moving = true;
    news |= !slot.readInLoop || !(slot.written || slot.feedback);
    slot.readInLoop = true;
    slot.feedback |= !slot.written;
  }

  /** Notes that the equation at work may change for a reason that is not a variable. */
  void unsettle() {
    moving = true;
  }

  /**
   * Notes that a variable is set to another value though it seemed steady. A module does that if it
   * sets a default, and only then reads what may override it.
   */
  void changedSteady(Slot slot) {
    if (!firstPass) {
      slot.fickle = true;
      misjudged = true;
      news = true;
    }
  }

  /** Whether a first pass must be made again, because some of what rests should not. */
  boolean hasMisjudged() {
    return misjudged;
  }

  void wrote(Slot slot) {
    slot.written = true;
    if (firstPass) {
      moving |= slot.fickle;
      slot.steady = !moving;
    }
    slot.watch(firstPass && moving);
  }

  /** The same equation, which rests for as long as it is steady. */
  Equation resting(Equation equation) {
    return new Resting(equation);
  }

  private final class Resting implements Equation {
    private final Equation equation;
    private long steadyIn;

    Resting(Equation equation) {
      this.equation = equation;
    }

    @Override
    public void solve() {
      if (firstPass) {
        boolean outer = moving;
        moving = false;
        equation.solve();
        steadyIn = moving ? 0 : attempt;
        moving |= outer;
      } else if (steadyIn != attempt) {
        equation.solve();
      }
    }
  }
}
