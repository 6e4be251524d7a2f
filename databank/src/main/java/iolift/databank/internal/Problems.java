package iolift.databank.internal;

import iolift.databank.InputException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects input errors, so that a user sees all of them in one pass. */
public final class Problems {
  private static final int MOST_SHOWN = 25;

  private final Set<String> messages = new LinkedHashSet<>();

  public void add(String place, String cause) {
    messages.add(place + ": " + cause);
  }

  /** Runs a step, recording its error under {@code place}. */
  public void attempt(String place, Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      add(place, String.valueOf(e.getMessage()));
    }
  }

  /** Throws one exception with all that was collected, if anything was. */
  public void report() {
    if (!messages.isEmpty()) {
      int hidden = messages.size() - MOST_SHOWN;
      throw new InputException(
          messages.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n"))
              + (hidden > 0 ? "\n... and " + hidden + " more" : ""));
    }
  }
}
