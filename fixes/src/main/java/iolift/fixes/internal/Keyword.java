package iolift.fixes.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a fix does. Below, e is the equation's result and d the fix's data. */
public enum Keyword {
  /** x = d. */
  OVR,
  /** x = e + d. */
  CTA,
  /** x = e * d. */
  MUL,
  /** x = d * the base run's value. */
  BASE,
  /** x grows d percent a year. */
  GRO,
  /** The last data year's error decays by a factor, once a year. */
  RHO;

  /** The keyword as users write it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Keyword> find(String word) {
    return Arrays.stream(values()).filter(keyword -> keyword.word().equals(word)).findFirst();
  }

  static List<String> words() {
    return Arrays.stream(values()).map(Keyword::word).toList();
  }
}
