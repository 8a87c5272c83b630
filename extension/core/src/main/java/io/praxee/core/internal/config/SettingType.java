package io.praxee.core.internal.config;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The Java type of a setting, or of its elements. */
record SettingType(Type type) {
  enum Kind {
    OPTIONAL,
    LIST,
    MAP,
    RECORD,
    SCALAR
  }

  Class<?> raw() {
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    return raw instanceof Class<?> known ? known : Object.class;
  }

  Kind kind() {
    Class<?> raw = raw();
    if (raw == Optional.class) {
      return Kind.OPTIONAL;
    }
    if (raw == List.class || raw == Set.class) {
      return Kind.LIST;
    }
    if (raw == Map.class) {
      return Kind.MAP;
    }
    return raw.isRecord() ? Kind.RECORD : Kind.SCALAR;
  }

  SettingType element() {
    return argument(kind() == Kind.MAP ? 1 : 0);
  }

  SettingType argument(int index) {
    return new SettingType(
        type instanceof ParameterizedType generic
            ? generic.getActualTypeArguments()[index]
            : String.class);
  }
}
