package io.praxee.core.internal.contract;

import io.praxee.Key;
import io.praxee.model.Annotated;
import java.lang.annotation.Annotation;
import java.lang.annotation.Repeatable;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The annotations that apply to an endpoint or an action, with traits expanded, and plugins'
 * metadata.
 */
public final class AnnotationScope implements Annotated {
  private final List<Annotation> nearestFirst;
  private final Map<Key<?>, Object> values;

  private AnnotationScope(List<Annotation> nearestFirst, Map<Key<?>, Object> values) {
    this.nearestFirst = List.copyOf(nearestFirst);
    this.values = Map.copyOf(values);
  }

  public static AnnotationScope of(List<? extends AnnotatedElement> nearestFirst) {
    List<Annotation> annotations = new ArrayList<>();
    for (AnnotatedElement element : nearestFirst) {
      Set<Class<?>> traits = new HashSet<>();
      Deque<Annotation> waiting = new ArrayDeque<>(Arrays.asList(element.getDeclaredAnnotations()));
      while (!waiting.isEmpty()) {
        Annotation annotation = waiting.remove();
        Class<?> type = annotation.annotationType();
        annotations.add(annotation);
        // Repeated annotations are as near as their holder; those of a trait are further off.
        List<Annotation> repeated = repeatedIn(annotation);
        for (int i = repeated.size() - 1; i >= 0; i--) {
          waiting.addFirst(repeated.get(i));
        }
        if (!type.getName().startsWith("java.") && traits.add(type)) {
          waiting.addAll(Arrays.asList(type.getDeclaredAnnotations()));
        }
      }
    }
    return new AnnotationScope(annotations, Map.of());
  }

  /**
   * Returns the scope of an endpoint. The controller counts too, so that a guard which is put there
   * is not silently without effect.
   */
  static AnnotationScope ofEndpoint(Class<?> endpoint, Class<?> controller) {
    List<AnnotatedElement> elements = new ArrayList<>(interfaces(endpoint));
    for (Class<?> type = controller;
        type != null && !type.isInterface();
        type = type.getSuperclass()) {
      elements.add(type);
    }
    elements.addAll(packages(endpoint));
    return of(elements);
  }

  /** Returns an interface and those that it extends, the nearest first. */
  static List<Class<?>> interfaces(Class<?> endpoint) {
    List<Class<?>> found = new ArrayList<>(List.of(endpoint));
    for (int i = 0; i < found.size(); i++) {
      Arrays.stream(found.get(i).getInterfaces())
          .filter(parent -> !found.contains(parent))
          .forEach(found::add);
    }
    return found;
  }

  /** Returns the scope of something inside this one. */
  AnnotationScope narrowed(List<? extends AnnotatedElement> nearer) {
    return new AnnotationScope(
        Stream.concat(of(nearer).nearestFirst.stream(), nearestFirst.stream()).toList(), values);
  }

  AnnotationScope with(Map<Key<?>, Object> more) {
    Map<Key<?>, Object> all = new HashMap<>(values);
    all.putAll(more);
    return new AnnotationScope(nearestFirst, all);
  }

  public List<Annotation> all() {
    return nearestFirst;
  }

  @Override
  public <A extends Annotation> Optional<A> annotation(Class<A> type) {
    return annotations(type).stream().findFirst();
  }

  @Override
  public <A extends Annotation> List<A> annotations(Class<A> type) {
    return nearestFirst.stream().filter(type::isInstance).map(type::cast).toList();
  }

  @Override
  @SuppressWarnings("unchecked") // A value is stored only under a key of its own type.
  public <T> Optional<T> get(Key<T> key) {
    return Optional.ofNullable((T) values.get(key));
  }

  private static List<Annotation> repeatedIn(Annotation holder) {
    for (Method member : holder.annotationType().getDeclaredMethods()) {
      Class<?> item = member.getReturnType().getComponentType();
      Repeatable repeatable = item == null ? null : item.getAnnotation(Repeatable.class);
      if (repeatable != null
          && repeatable.value() == holder.annotationType()
          && member.trySetAccessible()) {
        try {
          return List.of((Annotation[]) member.invoke(holder));
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("Cannot read " + holder, e);
        }
      }
    }
    return List.of();
  }

  private static List<Class<?>> packages(Class<?> type) {
    List<Class<?>> found = new ArrayList<>();
    for (String name = type.getPackageName();
        !name.isEmpty();
        name = name.substring(0, Math.max(0, name.lastIndexOf('.')))) {
      packageInfo(name, type.getClassLoader()).ifPresent(found::add);
    }
    return found;
  }

  private static Optional<Class<?>> packageInfo(String name, ClassLoader loader) {
    try {
      return Optional.of(Class.forName(name + ".package-info", false, loader));
    } catch (ClassNotFoundException none) {
      return Optional.empty();
    }
  }
}
