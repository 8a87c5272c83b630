package io.praxee.cdi.internal;

import io.praxee.cdi.internal.resources.ClassNames;
import io.praxee.core.internal.boot.Deployment;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * The applications in one CDI container: one, or in an EAR one for each module that has
 * controllers.
 */
final class Wars {
  private final List<Class<?>> controllers;
  private final List<War> all;
  private final boolean inEar;

  Wars(List<Class<?>> controllers) {
    this.controllers = controllers;
    ClassLoader deploying = Thread.currentThread().getContextClassLoader();
    inEar =
        !sees(deploying, Wars.class)
            || !controllers.stream().allMatch(type -> sees(deploying, type));
    ClassNames names = new ClassNames();
    all =
        inEar
            ? moduleLoaders().stream()
                .map(loader -> new War(loader, type -> sees(loader, type), names))
                .toList()
            : List.of(new War(deploying, type -> true, names));
  }

  /**
   * A module whose controllers another one sees, as a WAR sees an EJB jar's, is served by that one.
   */
  private List<ClassLoader> moduleLoaders() {
    Map<ClassLoader, Class<?>> members = new LinkedHashMap<>();
    controllers.forEach(type -> members.putIfAbsent(type.getClassLoader(), type));
    members.putIfAbsent(Wars.class.getClassLoader(), Wars.class);
    List<ClassLoader> loaders = new ArrayList<>(members.keySet());
    members.forEach(
        (loader, member) -> {
          if (loaders.stream().anyMatch(other -> !other.equals(loader) && sees(other, member))) {
            loaders.remove(loader);
          }
        });
    return loaders;
  }

  /** Servers link their modules' loaders in ways that parents do not show. */
  private static boolean sees(ClassLoader loader, Class<?> type) {
    try {
      return Class.forName(type.getName(), false, loader) == type;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  boolean inEar() {
    return inEar;
  }

  List<War> all() {
    return all;
  }

  /** Returns the application that this thread works for. */
  Optional<War> find() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return all.stream()
        .filter(war -> !inEar || war.loader().equals(loader))
        .findFirst()
        .or(
            () ->
                all.stream()
                    .filter(
                        war ->
                            controllers.stream()
                                .filter(war::sees)
                                .allMatch(type -> sees(loader, type)))
                    .findFirst());
  }

  War current() {
    return all.size() == 1
        ? all.get(0)
        : find()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "This EAR has several applications, and this thread works for none of them. Make the call from a WAR's own thread."));
  }

  boolean isShared(Class<?> type) {
    return all.stream().filter(war -> war.sees(type)).count() > 1;
  }

  /** Returns the one application that sees a class, or else the current one. */
  War owning(Class<?> type) {
    List<War> seeing = all.stream().filter(war -> war.sees(type)).toList();
    return seeing.size() == 1 ? seeing.get(0) : current();
  }

  /** Returns what a bean that all applications share stands for. */
  <T> T shared(Class<T> type, Function<Deployment, T> part) {
    if (all.size() == 1) {
      return part.apply(current().deployment());
    }
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              try {
                return method.invoke(part.apply(current().deployment()), arguments);
              } catch (InvocationTargetException e) {
                throw Objects.requireNonNull(e.getCause());
              }
            }));
  }
}
