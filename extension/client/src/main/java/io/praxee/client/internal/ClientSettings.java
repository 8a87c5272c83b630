package io.praxee.client.internal;

import io.praxee.Default;
import io.praxee.core.internal.binding.BindingSettings;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The settings of binding where there is no configuration to read them from. */
public final class ClientSettings {
  /** The size of a reply bounds what it holds, so only depth and numbers need limits. */
  private static final Map<String, String> WIDER =
      Map.of("keys", "2147483647", "values", "2147483647", "depth", "500");

  public static final BindingSettings BINDING = defaults(BindingSettings.class);

  private ClientSettings() {}

  private static <R> R defaults(Class<R> type) {
    RecordComponent[] components = type.getRecordComponents();
    try {
      return type.getConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(Stream.of(components).map(ClientSettings::defaultOf).toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object defaultOf(RecordComponent component) {
    Class<?> type = component.getType();
    Default declared = component.getAnnotation(Default.class);
    if (declared == null) {
      return type.isRecord() ? defaults(type) : Optional.empty();
    }
    String text = WIDER.getOrDefault(component.getName(), declared.value());
    return switch (type.getSimpleName()) {
      case "int" -> Integer.valueOf(text);
      case "long" -> Long.valueOf(text);
      case "boolean" -> Boolean.valueOf(text);
      case "List" -> List.of();
      default -> text;
    };
  }
}
