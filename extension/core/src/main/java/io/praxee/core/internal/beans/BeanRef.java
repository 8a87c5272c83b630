package io.praxee.core.internal.beans;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A bean. There is one such object for each. */
public interface BeanRef {
  Class<?> beanClass();

  /** Returns an instance, or a proxy, that lasts as long as the application. */
  Object shared();

  /** Tells whether each request gets an instance of its own, from {@link #create}. */
  default boolean isPerRequest() {
    return false;
  }

  /** Makes an instance, and hands over the task that destroys it. */
  default Object create(Consumer<Runnable> destruction) {
    return shared();
  }

  /** Returns its generic types, where the container knows them. */
  default Set<Type> types() {
    return Set.of();
  }

  /**
   * Returns why the container would not pass a call of that method on to the bean, with the remedy.
   */
  default Optional<String> obstacleTo(Method method) {
    return Optional.empty();
  }

  /** Wraps a plain object or a container's proxy. */
  static BeanRef of(Object instance) {
    return new BeanRef() {
      @Override
      public Class<?> beanClass() {
        Class<?> type = instance.getClass();
        return type.isSynthetic() && type.getSuperclass() != Object.class
            ? type.getSuperclass()
            : type;
      }

      @Override
      public Object shared() {
        return instance;
      }
    };
  }
}
