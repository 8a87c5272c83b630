package io.praxee.core.internal.binding.schema;

import jakarta.json.bind.annotation.JsonbProperty;
import java.lang.invoke.MethodHandle;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A record component or a bean property.
 *
 * @param getter of type {@code (Object)Object}
 * @param setter of type {@code (Object,Object)void}
 * @param position its place among the creator's parameters, or -1
 */
public record Property(
    Class<?> owner,
    String name,
    TypeUse type,
    @Nullable MethodHandle getter,
    @Nullable MethodHandle setter,
    int position) {
  public boolean isSettable() {
    return position >= 0 || setter != null;
  }

  Optional<String> renamed() {
    return type.annotation(JsonbProperty.class)
        .map(JsonbProperty::value)
        .filter(name -> !name.isEmpty());
  }

  String wireName() {
    return renamed().orElse(name);
  }

  public @Nullable Object get(Object bean) {
    try {
      return getter == null ? null : (Object) getter.invokeExact(bean);
    } catch (Throwable failure) {
      throw Layout.unchecked(failure);
    }
  }

  /** Returns a value as this property's own type has it, inside an optional if it is one. */
  public @Nullable Object wrap(Object value) {
    return Wrapper.of(type.raw()).wrap(value);
  }
}
