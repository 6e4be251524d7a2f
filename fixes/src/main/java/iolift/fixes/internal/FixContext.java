package iolift.fixes.internal;

/** What a fix may need to know about the run that it acts in. */
public interface FixContext {
  int year();

  int lastDataYear();

  /** The fixed variable's value in an earlier year of this run. */
  double past(int year, int cell);

  /** The fixed variable's value in this year of the base run. */
  double inBaseRun(int cell);
}
