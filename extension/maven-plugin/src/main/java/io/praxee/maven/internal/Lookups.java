package io.praxee.maven.internal;

import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.enterprise.util.TypeLiteral;
import jakarta.inject.Qualifier;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** As much of {@code Instance} and {@code BeanManager} as a plugin needs to look beans up. */
final class Lookups {
  private final List<FoundBean> beans;
  private final Function<FoundBean, Object> starter;
  private final Function<FoundBean, Object> maker;

  Lookups(
      List<FoundBean> beans,
      Function<FoundBean, Object> starter,
      Function<FoundBean, Object> maker) {
    this.starter = starter;
    this.beans = beans;
    this.maker = maker;
  }

  List<FoundBean> beansOf(Class<?> type) {
    return beans.stream().filter(bean -> type.isAssignableFrom(bean.type())).toList();
  }

  /**
   * Returns an {@code Instance}, which is a {@code Provider} too.
   *
   * @param value gives the result of {@code get}
   */
  Object instance(Class<?> type, Set<Annotation> qualifiers, Supplier<@Nullable Object> value) {
    List<FoundBean> all = beansOf(type);
    List<FoundBean> chosen = FoundBean.chosen(all, qualifiers);
    return StandIns.of(
        Instance.class,
        (self, method, arguments) ->
            switch (method.getName()) {
              case "get" -> value.get();
              case "getHandle" -> handle(only(type, qualifiers));
              case "select" -> selected(type, qualifiers, arguments);
              case "stream" -> all.stream().map(starter);
              case "iterator" -> all.stream().map(starter).iterator();
              case "forEach" -> InvocationHandler.invokeDefault(self, method, arguments);
              case "isResolvable" -> chosen.size() == 1;
              case "isUnsatisfied" -> chosen.isEmpty();
              case "isAmbiguous" -> chosen.size() > 1;
              default -> throw StandIns.unavailable(Instance.class, method, null);
            });
  }

  private Object selected(Class<?> wider, Set<Annotation> inherited, Object[] arguments) {
    Class<?> type =
        arguments[0] instanceof Class<?> named
            ? named
            : arguments[0] instanceof TypeLiteral<?> literal ? literal.getRawType() : wider;
    Set<Annotation> qualifiers = new HashSet<>(inherited);
    qualifiers.addAll(FoundBean.qualifiersAmong((Annotation[]) arguments[arguments.length - 1]));
    return instance(type, qualifiers, () -> maker.apply(only(type, qualifiers)));
  }

  private FoundBean only(Class<?> type, Set<Annotation> qualifiers) {
    List<FoundBean> chosen = FoundBean.chosen(beansOf(type), qualifiers);
    if (chosen.size() != 1) {
      throw new IllegalStateException(
          "The build finds " + chosen.size() + " beans of " + type.getName() + ", and needs one.");
    }
    return chosen.get(0);
  }

  private Object handle(FoundBean bean) {
    return StandIns.answering(
        Instance.Handle.class, Map.of("getBean", described(bean), "get", maker.apply(bean)));
  }

  BeanManager manager() {
    return StandIns.of(
        BeanManager.class,
        (self, method, arguments) -> {
          if (method.getName().equals("createInstance")) {
            return instance(Object.class, Set.of(), () -> null);
          }
          if (method.getName().equals("getBeans") && arguments[0] instanceof Class<?> type) {
            return described(type, (Annotation[]) arguments[1]);
          }
          throw StandIns.unavailable(BeanManager.class, method, null);
        });
  }

  private Set<Object> described(Class<?> type, Annotation[] qualifiers) {
    List<FoundBean> found =
        Arrays.stream(qualifiers).anyMatch(Any.class::isInstance)
            ? beansOf(type)
            : FoundBean.chosen(beansOf(type), FoundBean.qualifiersAmong(qualifiers));
    return found.stream().map(Lookups::described).collect(Collectors.toSet());
  }

  private static Object described(FoundBean bean) {
    Set<InjectionPoint> points = new HashSet<>();
    bean.forEachInjected((type, place) -> points.add(point(type, place)));
    return StandIns.answering(
        Bean.class,
        Map.of(
            "getBeanClass",
            bean.owner(),
            "getTypes",
            Set.of(bean.genericType()),
            "getScope",
            bean.scope(),
            "getInjectionPoints",
            points));
  }

  private static InjectionPoint point(Type type, AnnotatedElement place) {
    Set<Annotation> qualifiers =
        Arrays.stream(place.getAnnotations())
            .filter(each -> each.annotationType().isAnnotationPresent(Qualifier.class))
            .collect(Collectors.toSet());
    return StandIns.answering(
        InjectionPoint.class, Map.of("getType", type, "getQualifiers", qualifiers));
  }
}
