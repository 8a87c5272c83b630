package io.praxee.views.internal;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the components of records and the properties of beans. */
public final class Accessors {
  private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu})(.*)");

  private final Map<Class<?>, Map<String, Method>> byType = new ConcurrentHashMap<>();

  /** Returns the names that the object has, those of a record in their order. */
  public Set<String> names(Object owner) {
    return of(owner.getClass()).keySet();
  }

  /** Returns a value; null if the object has no such name, or an empty {@code Optional} there. */
  public @Nullable Object read(Object owner, String name) {
    Method accessor = of(owner.getClass()).get(name);
    try {
      Object value = accessor == null ? null : accessor.invoke(owner);
      return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "Cannot read " + name + " of " + owner.getClass().getName() + ".", e);
    }
  }

  private Map<String, Method> of(Class<?> type) {
    return byType.computeIfAbsent(type, Accessors::find);
  }

  private static Map<String, Method> find(Class<?> type) {
    Map<String, Method> accessors = type.isRecord() ? new LinkedHashMap<>() : new TreeMap<>();
    if (type.isRecord()) {
      Stream.of(type.getRecordComponents())
          .forEach(component -> accessors.put(component.getName(), component.getAccessor()));
    } else {
      for (Method method : type.getMethods()) {
        Matcher getter = GETTER.matcher(method.getName());
        if (getter.matches()
            && method.getParameterCount() == 0
            && !Modifier.isStatic(method.getModifiers())
            && method.getDeclaringClass() != Object.class) {
          accessors.put(getter.group(1).toLowerCase(Locale.ROOT) + getter.group(2), method);
        }
      }
    }
    accessors.values().removeIf(method -> !method.trySetAccessible());
    return accessors;
  }
}
