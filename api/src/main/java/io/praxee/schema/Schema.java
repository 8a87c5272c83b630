package io.praxee.schema;

import java.util.Optional;

/**
 * What may stand in one place on the wire: a shape, and what that place asks of it. Praxee
 * implements the types of this package; applications and plugins only read them.
 */
public interface Schema {
  /** Returns the shape. An {@code Optional} has the shape of its content. */
  Shape shape();

  /** Tells whether null is a valid value. */
  boolean nullable();

  /** Returns the constraints, inherited ones included. */
  Constraints constraints();

  /**
   * Returns the value that stands in for an absent one, as JSON would hold it: a {@code Map},
   * {@code List}, {@code String}, {@code BigDecimal} or {@code Boolean}.
   */
  Optional<Object> defaultValue();
}
