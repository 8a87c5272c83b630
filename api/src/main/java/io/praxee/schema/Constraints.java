package io.praxee.schema;

import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The Jakarta Validation constraints on a value, summed up as documentation and forms need them.
 */
public interface Constraints {
  /** Returns the least number of characters, items, keys or bytes. */
  OptionalInt minSize();

  /** Returns the greatest number of characters, items, keys or bytes. */
  OptionalInt maxSize();

  /** Returns the lower bound of a number. */
  Optional<Bound> minimum();

  /** Returns the upper bound of a number. */
  Optional<Bound> maximum();

  /** Returns Java regular expressions that the whole text must match, with their flags inline. */
  List<String> patterns();

  /** Returns every constraint, also those that the other methods do not cover. */
  List<Annotation> annotations();

  /**
   * One end of a range.
   *
   * @param value the number at the end
   * @param inclusive whether that number is itself allowed
   */
  record Bound(BigDecimal value, boolean inclusive) {}
}
