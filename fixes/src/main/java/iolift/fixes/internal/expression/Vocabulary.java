package iolift.fixes.internal.expression;

import java.util.List;
import java.util.Optional;

/** Names and functions beyond the language's own, which they take precedence over. */
public interface Vocabulary {
  /** What a name stands for, if it is one of these. */
  Optional<Formula> name(String name);

  /** The result of a call, if the function is one of these. */
  default Optional<Formula> call(String function, List<Formula> arguments) {
    return Optional.empty();
  }
}
