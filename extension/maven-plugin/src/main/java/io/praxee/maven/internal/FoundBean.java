package io.praxee.maven.internal;

import io.praxee.Endpoint;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.NormalScope;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.Specializes;
import jakarta.enterprise.inject.Stereotype;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Qualifier;
import jakarta.inject.Scope;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A bean class or a producer.
 *
 * @param owner the bean class, or the class that declares the producer
 * @param declaration that class, or the producer's method or field
 */
record FoundBean(Class<?> owner, AnnotatedElement declaration, Class<?> type, Type genericType) {
  private static final Set<Class<?>> IMPLIED = Set.of(Any.class, Default.class, Named.class);

  /** Returns the class's own bean, and then its producers. */
  static List<FoundBean> declaredBy(Class<?> owner) {
    return Stream.of(
            Stream.of(new FoundBean(owner, owner, owner, owner)),
            Arrays.stream(owner.getDeclaredMethods())
                .filter(
                    method -> method.isAnnotationPresent(Produces.class) && !method.isSynthetic())
                .map(
                    method ->
                        new FoundBean(
                            owner, method, method.getReturnType(), method.getGenericReturnType())),
            Arrays.stream(owner.getDeclaredFields())
                .filter(field -> field.isAnnotationPresent(Produces.class))
                .map(field -> new FoundBean(owner, field, field.getType(), field.getGenericType())))
        .flatMap(Function.identity())
        .toList();
  }

  static Optional<Constructor<?>> constructorOf(Class<?> type) {
    return Arrays.stream(type.getDeclaredConstructors())
        .filter(each -> each.isAnnotationPresent(Inject.class) || each.getParameterCount() == 0)
        .max(Comparator.comparing(Constructor::getParameterCount));
  }

  static Set<Annotation> qualifiersOf(AnnotatedElement element) {
    return qualifiersAmong(element.getAnnotations());
  }

  static Set<Annotation> qualifiersAmong(Annotation[] annotations) {
    return Arrays.stream(annotations)
        .filter(
            each ->
                each.annotationType().isAnnotationPresent(Qualifier.class)
                    && !IMPLIED.contains(each.annotationType()))
        .collect(Collectors.toSet());
  }

  /** Returns the beans that are left once qualifiers and alternatives have had their say. */
  static List<FoundBean> chosen(List<FoundBean> rivals, Set<Annotation> qualifiers) {
    List<FoundBean> matching =
        rivals.stream().filter(bean -> qualifiersOf(bean.declaration).equals(qualifiers)).toList();
    List<FoundBean> left = matching.isEmpty() ? rivals : matching;
    int best = left.stream().mapToInt(FoundBean::rank).max().orElse(0);
    return left.stream().filter(bean -> bean.rank() == best).toList();
  }

  /** Visits the type and the place of each field and parameter that a container would fill. */
  void forEachInjected(BiConsumer<Type, AnnotatedElement> visitor) {
    List<Executable> callees = new ArrayList<>();
    if (declaration instanceof Method producer) {
      callees.add(producer);
    } else if (declaration == owner) {
      constructorOf(owner).ifPresent(callees::add);
      for (Class<?> each = owner; each != null; each = each.getSuperclass()) {
        injected(each.getDeclaredFields())
            .forEach(field -> visitor.accept(field.getGenericType(), field));
        injected(each.getDeclaredMethods()).forEach(callees::add);
      }
    }
    callees.stream()
        .flatMap(callee -> Arrays.stream(callee.getParameters()))
        .forEach(parameter -> visitor.accept(parameter.getParameterizedType(), parameter));
  }

  private static <M extends AnnotatedElement> Stream<M> injected(M[] members) {
    return Arrays.stream(members).filter(member -> member.isAnnotationPresent(Inject.class));
  }

  Class<? extends Annotation> scope() {
    return Arrays.stream(declaration.getAnnotations())
        .<Class<? extends Annotation>>map(Annotation::annotationType)
        .filter(
            each ->
                each.isAnnotationPresent(NormalScope.class)
                    || each.isAnnotationPresent(Scope.class))
        .findFirst()
        .orElse(Dependent.class);
  }

  boolean isAlternative() {
    return annotation(Alternative.class).isPresent();
  }

  Optional<Integer> priority() {
    return annotation(Priority.class).map(Priority::value);
  }

  boolean specializes(FoundBean other) {
    return declaration == owner
        && owner.isAnnotationPresent(Specializes.class)
        && other.owner == owner.getSuperclass();
  }

  /** Returns the endpoints that a bean class implements, which may be in a library. */
  Stream<Class<?>> endpoints() {
    return declaration == owner
        ? supertypes(type).filter(each -> each.isAnnotationPresent(Endpoint.class))
        : Stream.of();
  }

  /** Returns an annotation of the bean, of its class, or of a stereotype of either. */
  <A extends Annotation> Optional<A> annotation(Class<A> wanted) {
    Set<AnnotatedElement> seen = new HashSet<>();
    Deque<AnnotatedElement> places = new ArrayDeque<>(List.of(declaration, owner));
    while (!places.isEmpty()) {
      AnnotatedElement place = places.remove();
      if (place.isAnnotationPresent(wanted)) {
        return Optional.of(place.getAnnotation(wanted));
      }
      Arrays.stream(place.getAnnotations())
          .map(Annotation::annotationType)
          .filter(each -> each.isAnnotationPresent(Stereotype.class) && seen.add(each))
          .forEach(places::add);
    }
    return Optional.empty();
  }

  private int rank() {
    return isAlternative() ? priority().orElse(Integer.MIN_VALUE + 1) : Integer.MIN_VALUE;
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.concat(Arrays.stream(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
            .flatMap(FoundBean::supertypes));
  }
}
