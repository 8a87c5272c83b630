package io.praxee.core.internal.hrefs;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds out which action a function calls, and with what, by handing it a stand-in for the
 * endpoint.
 */
final class CallRecorder implements java.lang.reflect.InvocationHandler {
  private final List<Method> methods = new ArrayList<>(1);
  private @Nullable Object[] arguments = {};

  private CallRecorder() {}

  static <E> CallRecorder record(Class<E> endpoint, Consumer<E> call) {
    CallRecorder recorder = new CallRecorder();
    call.accept(
        endpoint.cast(
            Proxy.newProxyInstance(
                endpoint.getClassLoader(), new Class<?>[] {endpoint}, recorder)));
    if (recorder.methods.size() != 1) {
      throw new IllegalArgumentException(
          "The function for an href must call exactly one action of "
              + endpoint.getSimpleName()
              + ", not "
              + recorder.methods.size()
              + ".");
    }
    return recorder;
  }

  String actionName() {
    return methods.get(0).getName();
  }

  @Nullable Object[] arguments() {
    return arguments;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given) {
    methods.add(method);
    if (given != null) {
      arguments = given;
    }
    Class<?> result = method.getReturnType();
    return result.isPrimitive() && result != void.class
        ? Array.get(Array.newInstance(result, 1), 0)
        : null;
  }
}
