package io.praxee.maven.internal;

import io.praxee.ApplicationWide;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.beans.Beans;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows the boot the beans that were found. Each is made only if the boot asks for it. */
final class ProjectBeans implements Beans {
  private final Archives archives;
  private final Map<FoundBean, BeanRef> references = new LinkedHashMap<>();

  ProjectBeans(Archives archives, Injector injector) {
    this.archives = archives;
    archives.beans().forEach(bean -> references.put(bean, new Reference(bean, injector)));
  }

  @Override
  public List<Class<?>> endpoints() {
    return archives.endpoints();
  }

  @Override
  public List<BeanRef> all(Class<?> type) {
    return where(bean -> type.isAssignableFrom(bean.type()));
  }

  @Override
  public List<BeanRef> resolve(Class<?> type) {
    List<FoundBean> rivals =
        references.keySet().stream().filter(bean -> type.isAssignableFrom(bean.type())).toList();
    return where(FoundBean.chosen(rivals, Set.of())::contains);
  }

  @Override
  public List<BeanRef> applicationWide() {
    return where(
        bean -> bean.type() == bean.owner() && bean.annotation(ApplicationWide.class).isPresent());
  }

  private List<BeanRef> where(Predicate<FoundBean> wanted) {
    return references.entrySet().stream()
        .filter(each -> wanted.test(each.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  private record Reference(FoundBean bean, Injector injector) implements BeanRef {
    @Override
    public Class<?> beanClass() {
      return bean.type();
    }

    @Override
    public Object shared() {
      return injector.started(bean);
    }

    @Override
    public Set<Type> types() {
      return Stream.concat(
              Stream.of(bean.genericType()), Arrays.stream(bean.type().getGenericInterfaces()))
          .collect(Collectors.toSet());
    }
  }
}
