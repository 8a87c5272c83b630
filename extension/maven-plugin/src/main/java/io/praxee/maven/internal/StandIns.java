package io.praxee.maven.internal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Objects in the place of a container's. */
final class StandIns {
  private StandIns() {}

  static <T> T of(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            Thread.currentThread().getContextClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) ->
                switch (method.getName()) {
                  case "hashCode" -> System.identityHashCode(self);
                  case "equals" -> self == arguments[0];
                  default -> handler.invoke(self, method, arguments);
                }));
  }

  /** Returns an object that knows only the results of the named methods. */
  static <T> T answering(Class<T> type, Map<String, Object> results) {
    return of(
        type,
        (self, method, arguments) -> {
          if (!results.containsKey(method.getName())) {
            throw unavailable(type, method, null);
          }
          return results.get(method.getName());
        });
  }

  static IllegalStateException unavailable(
      Class<?> type, Method method, @Nullable Throwable cause) {
    return new IllegalStateException(
        type.getSimpleName()
            + "."
            + method.getName()
            + " needs a container, and a build has none. Call it later, or switch its plugin off in <settings>",
        cause);
  }
}
