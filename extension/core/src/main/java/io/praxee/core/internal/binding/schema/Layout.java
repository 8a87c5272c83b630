package io.praxee.core.internal.binding.schema;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The properties of a class, and the way to make an instance from their values. */
public final class Layout {
  /** In place of a value, leaves a bean's property as its constructor set it. */
  public static final Object UNSET = new Object();

  private final List<Property> properties;
  private final @Nullable MethodHandle creator;
  private final @Nullable Object[] zeros;
  private final boolean inCreatorOrder;

  Layout(List<Property> properties, @Nullable MethodHandle creator) {
    int arity = creator == null ? 0 : creator.type().parameterCount();
    this.properties = List.copyOf(properties);
    this.creator =
        creator == null
            ? null
            : creator
                .asFixedArity()
                .asType(MethodType.genericMethodType(arity))
                .asSpreader(Object[].class, arity);
    this.zeros =
        creator == null
            ? new Object[0]
            : creator.type().parameterList().stream()
                .map(type -> Array.get(Array.newInstance(type, 1), 0))
                .toArray();
    this.inCreatorOrder =
        arity == properties.size()
            && IntStream.range(0, arity).allMatch(i -> properties.get(i).position() == i);
  }

  public List<Property> properties() {
    return properties;
  }

  public boolean canCreate() {
    return creator != null;
  }

  /** Makes an instance from a value for each property. */
  public Object create(@Nullable Object[] values) {
    MethodHandle create = Objects.requireNonNull(creator);
    try {
      if (inCreatorOrder) {
        return (Object) create.invokeExact(values);
      }
      @Nullable Object[] arguments = zeros.clone();
      for (int i = 0; i < values.length; i++) {
        if (properties.get(i).position() >= 0) {
          arguments[properties.get(i).position()] = values[i];
        }
      }
      Object bean = (Object) create.invokeExact(arguments);
      for (int i = 0; i < values.length; i++) {
        MethodHandle setter = properties.get(i).setter();
        if (setter != null && values[i] != UNSET) {
          setter.invokeExact(bean, values[i]);
        }
      }
      return bean;
    } catch (Throwable failure) {
      throw unchecked(failure);
    }
  }

  static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException unchecked
        ? unchecked
        : new UndeclaredThrowableException(failure);
  }
}
