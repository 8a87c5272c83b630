package io.praxee.embedded.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.Unmanaged;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.ext.Provider;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.server.ServerProperties;

/**
 * Works out the Jakarta REST applications among a set of classes, by a servlet container's rules.
 */
final class RestDiscovery {
  /** An application and its path: empty, or with a leading slash and no trailing one. */
  record Description(String path, ResourceConfig resources) {}

  private RestDiscovery() {}

  /** The declared applications, or one at the root if none is declared. */
  static List<Description> applications(Set<Class<?>> candidates, BeanManager beans) {
    List<Class<?>> concrete =
        candidates.stream().filter(type -> !Modifier.isAbstract(type.getModifiers())).toList();
    Set<Class<?>> components =
        concrete.stream()
            .filter(RestDiscovery::isComponent)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Map<String, Class<?>> declared = new TreeMap<>();
    for (Class<?> type : concrete) {
      ApplicationPath annotation = type.getAnnotation(ApplicationPath.class);
      if (annotation != null && Application.class.isAssignableFrom(type)) {
        Class<?> rival = declared.put(normalise(annotation.value()), type);
        if (rival != null) {
          throw new IllegalStateException(
              rival.getName()
                  + " and "
                  + type.getName()
                  + " have the same @ApplicationPath. Give each a path of its own.");
        }
      }
    }
    if (declared.isEmpty()) {
      return List.of(new Description("", resources(new Application(), components)));
    }
    return declared.entrySet().stream()
        .map(
            entry ->
                new Description(
                    entry.getKey(), resources(create(entry.getValue(), beans), components)))
        .toList();
  }

  private static boolean isComponent(Class<?> type) {
    return type.isAnnotationPresent(Provider.class)
        || type.isAnnotationPresent(Path.class)
        || Stream.of(type.getInterfaces()).anyMatch(face -> face.isAnnotationPresent(Path.class));
  }

  private static String normalise(String path) {
    return RequestTarget.escape(new String(("/" + path).getBytes(UTF_8), ISO_8859_1), false)
        .replaceAll("/+", "/")
        .replaceFirst("/\\*?$", "");
  }

  private static Application create(Class<?> type, BeanManager beans) {
    return new Unmanaged<>(beans, type.asSubclass(Application.class))
        .newInstance()
        .produce()
        .inject()
        .postConstruct()
        .get();
  }

  @SuppressWarnings("deprecation") // getSingletons() still decides whether classes are discovered
  private static ResourceConfig resources(Application application, Set<Class<?>> components) {
    ResourceConfig resources = ResourceConfig.forApplication(application);
    if (resources.getClasses().isEmpty() && resources.getSingletons().isEmpty()) {
      resources.registerClasses(components);
    }
    return resources.property(ServerProperties.WADL_FEATURE_DISABLE, true);
  }
}
