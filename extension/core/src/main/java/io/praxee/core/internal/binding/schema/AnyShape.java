package io.praxee.core.internal.binding.schema;

import io.praxee.Input;
import io.praxee.schema.Shape;
import java.lang.reflect.Type;

/** A value that the model does not describe. */
public record AnyShape(Type type, Handling handling) implements Shape.Any {
  /** How such a value is read and written. */
  public enum Handling {
    /** {@code Object}: read as plain values, and written by the class of each value. */
    PLAIN,
    /** {@link Input}. */
    INPUT,
    /** An open interface or abstract class: written by the class of each value, and never read. */
    ABSTRACT,
    /** Left to JSON-B. */
    JSONB
  }
}
