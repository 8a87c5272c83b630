package io.praxee.maven.internal;

import io.praxee.core.internal.boot.InjectableSettings;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Makes the few beans that shape a contract: plugins, converters, formats and error shapes. What
 * they inject is made too, but not started, since a container would wait for its first use.
 */
final class Injector {
  private final Lookups lookups;
  private final Config config;
  private final Map<Class<?>, Object> offered = new HashMap<>();
  private final Map<AnnotatedElement, Object> made = new HashMap<>();
  private final Set<AnnotatedElement> underWay = new HashSet<>();
  private final Set<FoundBean> started = new HashSet<>();
  private @Nullable InjectableSettings settings;

  Injector(List<FoundBean> beans, Config config) {
    lookups = new Lookups(beans, this::started, bean -> instanceOf(bean, false));
    this.config = config;
    offered.put(Config.class, config);
    offered.put(BeanManager.class, lookups.manager());
  }

  <T> void offer(Class<T> type, T value) {
    offered.put(type, value);
  }

  void offerSettings(InjectableSettings injectable) {
    settings = injectable;
  }

  Object started(FoundBean bean) {
    return instanceOf(bean, true);
  }

  private Object instanceOf(FoundBean bean, boolean start) {
    try {
      Object instance = Objects.requireNonNull(make(bean), "Its producer gave null.");
      if (start && started.add(bean) && bean.declaration() == bean.owner()) {
        callMarked(PostConstruct.class, instance);
      }
      return instance;
    } catch (ReflectiveOperationException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new IllegalStateException(
          bean.type().getName() + " cannot be made without a container: " + cause, cause);
    }
  }

  private @Nullable Object make(FoundBean bean) throws ReflectiveOperationException {
    if (made.containsKey(bean.declaration()) || !underWay.add(bean.declaration())) {
      return made.get(bean.declaration());
    }
    if (bean.declaration() instanceof Member producer) {
      Object owner =
          Modifier.isStatic(producer.getModifiers())
              ? null
              : make(FoundBean.declaredBy(bean.owner()).get(0));
      ((AccessibleObject) producer).setAccessible(true);
      made.put(
          bean.declaration(),
          producer instanceof Method method
              ? method.invoke(owner, arguments(method))
              : ((Field) producer).get(owner));
    } else {
      Constructor<?> constructor = FoundBean.constructorOf(bean.owner()).orElseThrow();
      constructor.setAccessible(true);
      Object instance = constructor.newInstance(arguments(constructor));
      made.put(bean.declaration(), instance);
      fill(instance);
    }
    return made.get(bean.declaration());
  }

  private void fill(Object instance) throws ReflectiveOperationException {
    for (Class<?> type : lineage(instance.getClass())) {
      for (Field field : type.getDeclaredFields()) {
        Object value =
            field.isAnnotationPresent(Inject.class)
                ? valueFor(field.getGenericType(), field)
                : null;
        if (value != null) {
          field.setAccessible(true);
          field.set(instance, value);
        }
      }
    }
    callMarked(Inject.class, instance);
  }

  private void callMarked(Class<? extends Annotation> mark, Object instance)
      throws ReflectiveOperationException {
    for (Class<?> type : lineage(instance.getClass())) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.isAnnotationPresent(mark)) {
          method.setAccessible(true);
          method.invoke(instance, arguments(method));
        }
      }
    }
  }

  private @Nullable Object[] arguments(Executable callee) {
    return Arrays.stream(callee.getParameters())
        .map(each -> valueFor(each.getParameterizedType(), each))
        .toArray();
  }

  /** What is not to be had may never be needed: it is null, or an object that says so when used. */
  private @Nullable Object valueFor(Type type, AnnotatedElement place) {
    Class<?> raw = raw(type);
    Type last =
        type instanceof ParameterizedType generic
            ? generic.getActualTypeArguments()[generic.getActualTypeArguments().length - 1]
            : Object.class;
    if (raw == Provider.class || raw == Instance.class) {
      return lookups.instance(
          raw(last), FoundBean.qualifiersOf(place), () -> valueFor(last, place));
    }
    if (offered.containsKey(raw)) {
      return offered.get(raw);
    }
    try {
      Object value = find(raw, raw(last), place);
      return value != null ? value : standIn(raw, null);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
      return standIn(raw, unavailable);
    }
  }

  private @Nullable Object find(Class<?> type, Class<?> argument, AnnotatedElement place)
      throws ReflectiveOperationException {
    ConfigProperty property = place.getAnnotation(ConfigProperty.class);
    if (property != null) {
      return type == Optional.class
          ? property(property, argument)
          : property(property, type).orElse(null);
    }
    List<FoundBean> chosen = FoundBean.chosen(lookups.beansOf(type), FoundBean.qualifiersOf(place));
    if (chosen.size() == 1) {
      return make(chosen.get(0));
    }
    if (type.isRecord()) {
      return Objects.requireNonNull(settings).get(type.asSubclass(Record.class));
    }
    return type == Map.class && argument.isRecord()
        ? Objects.requireNonNull(settings).byKey(argument.asSubclass(Record.class))
        : null;
  }

  private <T> Optional<T> property(ConfigProperty property, Class<T> type) {
    return config
        .getOptionalValue(property.name(), type)
        .or(
            () ->
                config
                    .getConverter(type)
                    .filter(
                        any -> !property.defaultValue().equals(ConfigProperty.UNCONFIGURED_VALUE))
                    .map(converter -> converter.convert(property.defaultValue())));
  }

  private @Nullable Object standIn(Class<?> type, @Nullable Throwable cause) {
    if (!type.isInterface() || type.isSealed()) {
      return null;
    }
    return StandIns.of(
        type,
        (self, method, arguments) -> {
          // The contract is offered only after those who inject it were made.
          if (!offered.containsKey(type)) {
            throw StandIns.unavailable(type, method, cause);
          }
          return method.invoke(offered.get(type), arguments);
        });
  }

  private static List<Class<?>> lineage(Class<?> type) {
    List<Class<?>> lineage = new ArrayList<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      lineage.add(0, each);
    }
    return lineage;
  }

  private static Class<?> raw(Type type) {
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    return raw instanceof Class<?> plain ? plain : Object.class;
  }
}
