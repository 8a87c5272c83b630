package io.praxee.cdi.internal;

import io.praxee.ApplicationWide;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.beans.Beans;
import jakarta.enterprise.inject.AmbiguousResolutionException;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The beans that one WAR can see. Holding them spares a look-up, whose result depends on who asks.
 */
final class CdiBeans implements Beans {
  private final List<Class<?>> endpoints;
  private final List<CdiBean> beans;
  private final BeanManager manager;

  CdiBeans(List<Class<?>> endpoints, List<CdiBean> beans, BeanManager manager) {
    this.endpoints = endpoints;
    this.beans = beans;
    this.manager = manager;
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
      Bean<?> chosen = manager.resolve(rivals);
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
