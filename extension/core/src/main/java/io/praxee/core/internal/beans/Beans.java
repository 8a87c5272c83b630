package io.praxee.core.internal.beans;

import io.praxee.ApplicationWide;
import io.praxee.Endpoint;
import java.util.List;

/** Finds the application's beans. It is asked at deployment only. */
public interface Beans {
  /** Returns the interfaces that are marked as an {@link Endpoint}. */
  List<Class<?>> endpoints();

  /** Returns every enabled bean of a type, ordered by the name of its class. */
  List<BeanRef> all(Class<?> type);

  /** Returns the beans of a type that are left once an alternative has displaced the others. */
  default List<BeanRef> resolve(Class<?> type) {
    return all(type);
  }

  /**
   * Returns the beans that are marked {@link ApplicationWide}, ordered by the name of their class.
   */
  List<BeanRef> applicationWide();
}
