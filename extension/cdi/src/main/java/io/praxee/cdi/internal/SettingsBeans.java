package io.praxee.cdi.internal;

import io.praxee.Settings;
import io.praxee.core.internal.boot.InjectableSettings;
import io.praxee.plugin.Plugin;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.inject.Provider;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes beans of the application's settings, and of those of its plugins. */
final class SettingsBeans {
  private final Set<Class<? extends Record>> own = ConcurrentHashMap.newKeySet();
  private final Set<Class<? extends Record>> ofPlugins = ConcurrentHashMap.newKeySet();
  private final Map<Class<?>, Type> mapsByValue = new ConcurrentHashMap<>();

  void noteInjection(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType() == Provider.class || generic.getRawType() == Instance.class) {
        noteInjection(arguments[0]);
      } else if (generic.getRawType() == Map.class
          && arguments[0] == String.class
          && arguments[1] instanceof Class<?> value) {
        mapsByValue.put(value, type);
      }
    } else if (type instanceof Class<?> plain
        && plain.isRecord()
        && plain.isAnnotationPresent(Settings.class)) {
      own.add(plain.asSubclass(Record.class));
    }
  }

  void noteBean(Bean<?> bean) {
    for (Type type : bean.getTypes()) {
      if (type instanceof ParameterizedType generic
          && generic.getRawType() == Plugin.class
          && generic.getActualTypeArguments()[0] instanceof Class<?> settings) {
        ofPlugins.add(settings.asSubclass(Record.class));
      }
    }
  }

  void addTo(AfterBeanDiscovery discovery, Function<Class<?>, InjectableSettings> settings) {
    Stream.concat(own.stream(), ofPlugins.stream())
        .distinct()
        .forEach(type -> add(discovery, type, () -> settings.apply(type).get(type)));
    for (Class<? extends Record> type : ofPlugins) {
      Type map = mapsByValue.get(type);
      if (map != null) {
        add(discovery, map, () -> settings.apply(type).byKey(type));
      }
    }
  }

  void declareTo(InjectableSettings settings, Predicate<Class<?>> visible) {
    own.stream()
        .filter(visible)
        .sorted(Comparator.comparing(Class::getName))
        .forEach(settings::declare);
  }

  private static void add(AfterBeanDiscovery discovery, Type type, Supplier<Object> value) {
    discovery
        .addBean()
        .id(PraxeeExtension.idOf(type))
        .types(type, Object.class)
        .createWith(context -> value.get());
  }
}
