package io.praxee.core.internal.http;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A media type or a range of them. Type, subtype and parameter names are in lower case. */
public record MediaType(String type, String subtype, Map<String, String> parameters) {

  public static Optional<MediaType> parse(String text) {
    List<String> parts = HeaderValues.split(text, ';');
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    String essence = parts.get(0).toLowerCase(Locale.ROOT);
    int slash = essence.indexOf('/');
    String type = essence.substring(0, Math.max(slash, 0));
    String subtype = essence.substring(slash + 1);
    if (!HeaderValues.isToken(type) || !HeaderValues.isToken(subtype)) {
      return Optional.empty();
    }
    return Optional.of(
        new MediaType(
            type,
            subtype,
            parts.size() == 1
                ? Map.of()
                : HeaderValues.parameters(parts.subList(1, parts.size()))));
  }

  /** Returns {@code type/subtype}. */
  public String essence() {
    return type + "/" + subtype;
  }

  /** Returns what follows the subtype's plus sign, or else the whole subtype. */
  public String syntax() {
    return subtype.substring(subtype.lastIndexOf('+') + 1);
  }
}
