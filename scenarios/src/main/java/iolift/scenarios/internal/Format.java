package iolift.scenarios.internal;

/** How a table is printed. */
public enum Format {
  TEXT,
  CSV,
  MD
}
