package io.praxee.cdi.internal;

import io.praxee.ApplicationWide;
import io.praxee.Endpoint;
import io.praxee.plugin.Plugin;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.NormalScope;
import jakarta.enterprise.inject.Vetoed;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.Decorator;
import jakarta.enterprise.inject.spi.Interceptor;
import jakarta.enterprise.inject.spi.ProcessBean;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the container reported. In an EAR that is the classes of all its modules. */
final class Discoveries {
  private final Set<Class<?>> endpoints = ConcurrentHashMap.newKeySet();
  private final Set<Class<?>> resources = ConcurrentHashMap.newKeySet();
  private final Set<Class<?>> applicationWide = ConcurrentHashMap.newKeySet();
  private final Map<Bean<?>, CdiBean.Kind> reported = new ConcurrentHashMap<>();
  private final List<CdiBean> beans = new ArrayList<>();

  void addEndpoint(Class<?> type) {
    endpoints.add(type);
  }

  void addType(Class<?> type) {
    if (type.isAnnotationPresent(ApplicationWide.class)) {
      applicationWide.add(type);
    }
  }

  /** Tells whether a class that only the stereotype makes a bean went unseen. */
  boolean missed(Class<?> type) {
    return type.isAnnotationPresent(ApplicationWide.class)
        && !applicationWide.contains(type)
        && !Modifier.isAbstract(type.getModifiers())
        && Stream.of(type.getAnnotations())
            .map(Annotation::annotationType)
            .noneMatch(
                kind ->
                    kind == Vetoed.class
                        || kind == Dependent.class
                        || kind.isAnnotationPresent(NormalScope.class));
  }

  void addResource(Class<?> type) {
    resources.add(type);
  }

  void addBean(ProcessBean<?> event) {
    Bean<?> bean = event.getBean();
    if (bean instanceof Decorator<?> || bean instanceof Interceptor<?>) {
      return;
    }
    CdiBean.Kind kind = CdiBean.Kind.of(event);
    reported.put(bean, kind);
    if (kind != CdiBean.Kind.PRODUCED) {
      // The interface may be in a library that is no bean archive.
      CdiBean.typesOf(bean, kind).stream()
          .map(CdiBean::raw)
          .filter(type -> type.isAnnotationPresent(Endpoint.class))
          .forEach(endpoints::add);
    }
  }

  /** Ends the discovery, and returns the classes of the controllers. */
  List<Class<?>> open(BeanManager manager) {
    reported.forEach((bean, kind) -> beans.add(new CdiBean(bean, kind, manager)));
    beans.sort(Comparator.comparing(bean -> bean.beanClass().getName()));
    reported.clear();
    return beans.stream()
        .filter(CdiBean::isController)
        .<Class<?>>map(bean -> bean.bean().getBeanClass())
        .toList();
  }

  CdiBeans beans(Predicate<Class<?>> visible, BeanManager manager) {
    List<CdiBean> seen =
        beans.stream().filter(bean -> visible.test(bean.bean().getBeanClass())).toList();
    // A contract in the EAR's lib is the business of the module that implements it.
    Predicate<Class<?>> elsewhere =
        type ->
            seen.stream().noneMatch(bean -> bean.has(type))
                && beans.stream().anyMatch(bean -> bean.has(type));
    return new CdiBeans(
        endpoints.stream().filter(visible).filter(elsewhere.negate()).toList(), seen, manager);
  }

  List<Class<?>> plugins() {
    return beans.stream()
        .filter(bean -> bean.has(Plugin.class))
        .<Class<?>>map(bean -> bean.bean().getBeanClass())
        .toList();
  }

  /** Returns the plain Jakarta REST resources. */
  Set<Class<?>> resources(Predicate<Class<?>> visible) {
    return resources.stream().filter(visible).collect(Collectors.toSet());
  }
}
