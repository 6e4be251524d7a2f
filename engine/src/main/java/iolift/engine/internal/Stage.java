package iolift.engine.internal;

import java.util.Locale;

/** Where in a year's nested loop a block is solved. */
public enum Stage {
  /** The real side, once before each output loop. */
  DEMAND,
  /** Repeated until output settles. */
  OUTPUT,
  /** Repeated until prices settle. */
  PRICES,
  /** Incomes, interest rates and aggregates. */
  ACCOUNTS;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
