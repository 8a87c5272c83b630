package io.praxee.core.internal.contract;

import io.praxee.Route;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.core.internal.support.SourceOrder;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the methods of an endpoint that are actions, and where else each is declared. */
final class ActionMethods {
  private ActionMethods() {}

  /** Returns the actions in the order of the source, inherited ones first. */
  static List<Method> of(Class<?> endpoint, Mistakes mistakes) {
    Map<String, Method> byName = new LinkedHashMap<>();
    List<Class<?>> interfaces = AnnotationScope.interfaces(endpoint);
    for (int i = interfaces.size() - 1; i >= 0; i--) {
      for (Method method : SourceOrder.methods(interfaces.get(i))) {
        boolean routed = !AnnotationScope.of(List.of(method)).annotations(Route.class).isEmpty();
        if (Modifier.isStatic(method.getModifiers())
            || Modifier.isPrivate(method.getModifiers())
            || (method.isDefault() && !routed)) {
          continue;
        }
        Method earlier = byName.put(method.getName(), method);
        if (earlier != null
            && (earlier.getDeclaringClass() == method.getDeclaringClass()
                || !overrides(method, earlier))) {
          mistakes.add(
              endpoint.getSimpleName() + "." + method.getName(),
              "two actions have this name, by which callbacks and documents refer to it. Rename one, or give one action several routes.");
        }
      }
    }
    return List.copyOf(byName.values());
  }

  /** Returns an action, then the declarations that it overrides. */
  static List<Method> inContract(Method action, Class<?> endpoint) {
    return AnnotationScope.interfaces(endpoint).stream()
        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
        .filter(
            method -> !method.isSynthetic() && (method.equals(action) || overrides(action, method)))
        .toList();
  }

  /** Returns the methods that implement an action, the subclass's first. */
  static List<Method> inController(Method action, Class<?> controller) {
    List<Method> found = new ArrayList<>();
    for (Class<?> type = controller;
        type != null && !type.isInterface();
        type = type.getSuperclass()) {
      Arrays.stream(type.getDeclaredMethods())
          .filter(
              method ->
                  !method.isSynthetic()
                      && Modifier.isPublic(method.getModifiers())
                      && (overrides(method, action) || overrides(action, method)))
          .forEach(found::add);
    }
    return found;
  }

  private static boolean overrides(Method method, Method other) {
    return method.getName().equals(other.getName())
        && method.getParameterCount() == other.getParameterCount()
        && IntStream.range(0, method.getParameterCount())
            .allMatch(
                i -> {
                  Class<?> own = method.getParameterTypes()[i];
                  Class<?> declared = other.getParameterTypes()[i];
                  return own == declared
                      || (!(other.getGenericParameterTypes()[i] instanceof Class<?>)
                          && declared.isAssignableFrom(own));
                });
  }
}
