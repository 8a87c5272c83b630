package io.praxee.core.internal.binding.schema;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The optional type, if any, that a value comes in. */
public enum Wrapper {
  NONE,
  OPTIONAL,
  INT,
  LONG,
  DOUBLE;

  static Wrapper of(Class<?> type) {
    return Map.<Class<?>, Wrapper>of(
            Optional.class,
            OPTIONAL,
            OptionalInt.class,
            INT,
            OptionalLong.class,
            LONG,
            OptionalDouble.class,
            DOUBLE)
        .getOrDefault(type, NONE);
  }

  /** Returns the type inside an optional type, with the annotations of both. */
  static TypeUse content(TypeUse type) {
    TypeUse content =
        switch (of(type.raw())) {
          case NONE -> type;
          case OPTIONAL -> type.argument(0);
          case INT -> TypeUse.of(Integer.class);
          case LONG -> TypeUse.of(Long.class);
          case DOUBLE -> TypeUse.of(Double.class);
        };
    return content.with(type.annotations());
  }

  public @Nullable Object wrap(@Nullable Object value) {
    return switch (this) {
      case NONE -> value;
      case OPTIONAL -> Optional.ofNullable(value);
      case INT -> value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
      case LONG -> value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
      case DOUBLE -> value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
    };
  }

  public @Nullable Object unwrap(@Nullable Object value) {
    if (this == NONE) {
      return value;
    }
    if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    }
    if (value instanceof OptionalLong number) {
      return number.isPresent() ? number.getAsLong() : null;
    }
    if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }
}
