package io.praxee.testing;

import jakarta.annotation.Priority;
import jakarta.decorator.Decorator;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.ProcessAnnotatedType;
import jakarta.enterprise.util.AnnotationLiteral;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a test's beans above the application's, as alternatives of the highest priority. */
class Replacements implements Extension {
  private static final int HIGHEST = Integer.MAX_VALUE;

  private final Description description;
  private final Set<Class<?>> discovered = ConcurrentHashMap.newKeySet();

  private ClassLoader loader;

  Replacements(Description description) {
    this.description = description;
    this.loader = description.loader();
  }

  /** Returns the context class loader by which the started server's configuration is found. */
  ClassLoader loader() {
    return loader;
  }

  <T> void rank(@Observes ProcessAnnotatedType<T> event) {
    Class<T> type = event.getAnnotatedType().getJavaClass();
    if (description.beans().contains(type)) {
      discovered.add(type);
      // The priority of these others is their place in a chain.
      if (Stream.of(Interceptor.class, Decorator.class, Provider.class)
              .noneMatch(type::isAnnotationPresent)
          && !type.isInterface()) {
        event
            .configureAnnotatedType()
            .remove(given -> given instanceof Priority || given instanceof Alternative)
            .add(Alternative.Literal.INSTANCE)
            .add(new Highest());
      }
    } else if (!type.isInterface()
        && description.beans().stream().anyMatch(type::isAssignableFrom)) {
      // Outranked, it would still observe events and count as a plugin.
      event.veto();
    }
  }

  void add(@Observes AfterBeanDiscovery event, BeanManager beans) throws IllegalAccessException {
    loader = Thread.currentThread().getContextClassLoader();
    description.beans().stream()
        .filter(type -> !discovered.contains(type))
        .forEach(
            type ->
                event.addDefinitionError(
                    Description.mistake(
                        type,
                        "@PraxeeTest lists it, but it is no bean. Give it a scope, such as @ApplicationScoped.")));
    for (Field field : description.instances()) {
      field.setAccessible(true);
      Object value = field.get(null);
      if (value == null) {
        event.addDefinitionError(
            Description.mistake(
                field.getDeclaringClass(),
                "the field "
                    + field.getName()
                    + " with @TestBean is null. Set it where it is declared."));
      } else {
        event
            .addBean()
            .id(field.toString())
            .beanClass(value.getClass())
            .addTransitiveTypeClosure(field.getGenericType())
            .qualifiers(qualifiersOf(field, beans))
            .scope(Singleton.class)
            .alternative(true)
            .priority(HIGHEST)
            .createWith(context -> value);
      }
    }
  }

  private static Set<Annotation> qualifiersOf(Field field, BeanManager beans) {
    Set<Annotation> qualifiers =
        Stream.of(field.getAnnotations())
            .filter(each -> beans.isQualifier(each.annotationType()))
            .collect(Collectors.toCollection(HashSet::new));
    if (qualifiers.stream().allMatch(Named.class::isInstance)) {
      qualifiers.add(Default.Literal.INSTANCE);
    }
    qualifiers.add(Any.Literal.INSTANCE);
    return qualifiers;
  }

  private static final class Highest extends AnnotationLiteral<Priority> implements Priority {
    private static final long serialVersionUID = 1L;

    @Override
    public int value() {
      return HIGHEST;
    }
  }
}
