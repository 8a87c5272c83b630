package io.praxee.testing;

import io.praxee.Endpoint;
import io.praxee.model.EndpointModel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Remembers the resources that replies showed, so that later requests can name ones that exist. */
final class Sightings {
  private static final int MOST_ITEMS = 20;

  private record Sighting(CheckedRoute source, Map<String, String> values) {}

  private final List<Sighting> seen = new ArrayList<>();

  /** Notes each object of a success's body, with the captures of its request. */
  void note(CheckedRoute source, Map<String, String> captures, @Nullable Object plain) {
    if (plain instanceof List<?> items) {
      items.stream().limit(MOST_ITEMS).forEach(item -> note(source, captures, item));
    } else if (plain instanceof Map<?, ?> object) {
      Map<String, String> values = new HashMap<>(captures);
      object.forEach(
          (key, value) -> {
            if (value instanceof String || value instanceof BigDecimal) {
              values.put(key.toString(), CheckedRoute.text(value));
            } else {
              note(source, captures, value);
            }
          });
      seen.add(new Sighting(source, values));
    }
  }

  /** Returns values for all these captures, those from the target's own endpoint first. */
  List<Map<String, String>> capturesFor(CheckedRoute target, List<String> names) {
    EndpointModel own = target.action().endpoint();
    List<Class<?>> parent = List.of(own.type().getAnnotation(Endpoint.class).parent());
    return seen.stream()
        .sorted(
            Comparator.comparing((Sighting each) -> each.source().action().endpoint() != own)
                .thenComparing(each -> !parent.contains(each.source().action().endpoint().type())))
        .map(each -> pick(each.values(), names))
        .filter(picked -> picked.size() == names.size())
        .distinct()
        .toList();
  }

  /** A capture such as {@code blogId} is what the parent calls {@code id}. */
  private static Map<String, String> pick(Map<String, String> values, List<String> names) {
    Map<String, String> picked = new LinkedHashMap<>();
    for (String name : names) {
      String lastWord = name.replaceFirst("^.*(_|(?=[A-Z]))", "").toLowerCase(Locale.ROOT);
      String value =
          values.getOrDefault(name, names.contains(lastWord) ? null : values.get(lastWord));
      if (value != null && !value.isBlank()) {
        picked.put(name, value);
      }
    }
    return picked;
  }
}
