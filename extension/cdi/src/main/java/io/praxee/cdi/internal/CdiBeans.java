package io.praxee.cdi.internal;

import io.praxee.ApplicationWide;
import io.praxee.Endpoint;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.beans.Beans;
import jakarta.enterprise.inject.AmbiguousResolutionException;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.Decorator;
import jakarta.enterprise.inject.spi.Interceptor;
import jakarta.enterprise.inject.spi.ProcessBean;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The beans that the container reported. Holding them spares a look-up, whose result depends on who
 * asks.
 */
final class CdiBeans implements Beans {
  private final Set<Class<?>> endpoints = ConcurrentHashMap.newKeySet();
  private final Map<Bean<?>, CdiBean.Kind> discovered = new ConcurrentHashMap<>();
  private final List<CdiBean> beans = new ArrayList<>();
  private @Nullable BeanManager manager;

  void addEndpoint(Class<?> type) {
    endpoints.add(type);
  }

  void add(ProcessBean<?> event) {
    Bean<?> bean = event.getBean();
    if (bean instanceof Decorator<?> || bean instanceof Interceptor<?>) {
      return;
    }
    CdiBean.Kind kind = CdiBean.Kind.of(event);
    discovered.put(bean, kind);
    if (kind != CdiBean.Kind.PRODUCED) {
      // The interface may be in a library that is no bean archive.
      bean.getTypes().stream()
          .map(CdiBean::raw)
          .filter(type -> type.isAnnotationPresent(Endpoint.class))
          .forEach(endpoints::add);
    }
  }

  void open(BeanManager opened) {
    manager = opened;
    discovered.forEach((bean, kind) -> beans.add(new CdiBean(bean, kind, opened)));
    beans.sort(Comparator.comparing(bean -> bean.beanClass().getName()));
    discovered.clear();
  }

  @Override
  public List<Class<?>> endpoints() {
    return List.copyOf(endpoints);
  }

  @Override
  public List<BeanRef> all(Class<?> type) {
    return List.copyOf(having(type));
  }

  @Override
  public List<BeanRef> resolve(Class<?> type) {
    List<CdiBean> all = having(type);
    List<CdiBean> unqualified =
        all.stream()
            .filter(
                each -> each.bean().getQualifiers().stream().anyMatch(Default.class::isInstance))
            .toList();
    List<CdiBean> candidates = unqualified.isEmpty() ? all : unqualified;
    if (candidates.size() < 2) {
      return List.copyOf(candidates);
    }
    try {
      Set<Bean<?>> rivals = candidates.stream().map(CdiBean::bean).collect(Collectors.toSet());
      Bean<?> chosen = Objects.requireNonNull(manager).resolve(rivals);
      return List.copyOf(candidates.stream().filter(each -> each.bean().equals(chosen)).toList());
    } catch (AmbiguousResolutionException e) {
      return List.copyOf(candidates);
    }
  }

  @Override
  public List<BeanRef> applicationWide() {
    return List.copyOf(
        beans.stream()
            .filter(each -> each.bean().getStereotypes().contains(ApplicationWide.class))
            .toList());
  }

  private List<CdiBean> having(Class<?> type) {
    return beans.stream().filter(each -> each.has(type)).toList();
  }
}
