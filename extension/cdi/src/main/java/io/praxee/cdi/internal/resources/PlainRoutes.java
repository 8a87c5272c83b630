package io.praxee.cdi.internal.resources;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The routes of the application's own Jakarta REST resources, to which a plugin's routes yield. */
final class PlainRoutes {
  private static final Pattern CAPTURE = Pattern.compile("\\{(?:[^{}]|\\{[^{}]*})*}");

  private final Set<String> routes = new HashSet<>();

  PlainRoutes(Collection<Class<?>> classes) {
    for (Class<?> type : classes) {
      Path root = type.getAnnotation(Path.class);
      if (root != null) {
        Arrays.stream(type.getMethods()).forEach(method -> add(root, method));
      }
    }
  }

  private void add(Path root, Method method) {
    Path own = method.getAnnotation(Path.class);
    String shape =
        Arrays.stream(
                CAPTURE
                    .matcher(root.value() + "/" + (own == null ? "" : own.value()))
                    .replaceAll("{}")
                    .split("/", -1))
            .filter(segment -> !segment.isEmpty())
            .map(segment -> "/" + segment)
            .collect(Collectors.joining());
    for (Annotation annotation : method.getAnnotations()) {
      HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
      if (verb != null) {
        routes.add(verb.value() + " " + shape);
      }
    }
  }

  boolean takes(String verb, Template template) {
    return routes.contains(verb + " " + template.shape().replace("{*}", "{}"));
  }
}
