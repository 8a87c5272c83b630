package io.praxee.views.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;

/** Shows any object as YAML. What contains itself, or comes after 10,000 values, is cut short. */
public final class YamlDump {
  private static final String CUT = "...";

  private final Accessors accessors;
  private final int maxDepth;
  private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
  private int left = 10_000;

  private YamlDump(Accessors accessors, int maxDepth) {
    this.accessors = accessors;
    this.maxDepth = maxDepth;
  }

  public static String of(@Nullable Object value, Accessors accessors, int maxDepth) {
    return new Dump(DumpSettings.builder().setDefaultFlowStyle(FlowStyle.BLOCK).build())
        .dumpToString(new YamlDump(accessors, maxDepth).plain(value));
  }

  private @Nullable Object plain(@Nullable Object value) {
    if (value == null
        || value instanceof Boolean
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Double) {
      return value;
    }
    if (--left < 0 || enclosing.size() >= maxDepth || !enclosing.add(value)) {
      return CUT;
    }
    Object plain = structure(value);
    enclosing.remove(value);
    return plain;
  }

  private @Nullable Object structure(Object value) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    if (value instanceof Collection<?> items) {
      return items.stream().map(this::plain).toList();
    } else if (value instanceof Object[] items) {
      return structure(Arrays.asList(items));
    } else if (value instanceof Optional<?> optional) {
      return plain(optional.orElse(null));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, member) -> members.put(String.valueOf(key), plain(member)));
    } else if (value instanceof Enum<?>
        || value.getClass().getName().startsWith("java.")
        || accessors.names(value).isEmpty()) {
      return value.toString();
    } else {
      accessors.names(value).forEach(name -> members.put(name, plain(accessors.read(value, name))));
    }
    return members;
  }
}
