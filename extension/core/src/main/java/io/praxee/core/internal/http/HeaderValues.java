package io.praxee.core.internal.http;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Splits header values at separators that stand outside quoted strings. */
public final class HeaderValues {
  private HeaderValues() {}

  /** Returns the trimmed parts that are not empty. */
  public static List<String> split(String value, char separator) {
    List<String> parts = new ArrayList<>();
    boolean quoted = false;
    boolean escaped = false;
    int start = 0;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (escaped) {
        escaped = false;
      } else if (quoted && c == '\\') {
        escaped = true;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (c == separator && !quoted) {
        addIfText(parts, value.substring(start, i));
        start = i + 1;
      }
    }
    addIfText(parts, value.substring(start));
    return parts;
  }

  /** Reads {@code name=value} parts. Names are lower-cased, and the first of a name wins. */
  public static Map<String, String> parameters(List<String> parts) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String part : parts) {
      int equals = part.indexOf('=');
      if (equals > 0) {
        parameters.putIfAbsent(
            part.substring(0, equals).strip().toLowerCase(Locale.ROOT),
            unquote(part.substring(equals + 1).strip()));
      }
    }
    return parameters;
  }

  public static boolean isToken(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= ' ' || c >= 127 || "\"(),/:;<=>?@[\\]{}".indexOf(c) >= 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static String unquote(String text) {
    if (text.length() < 2 || !text.startsWith("\"") || !text.endsWith("\"")) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    boolean escaped = false;
    for (int i = 1; i < text.length() - 1; i++) {
      char c = text.charAt(i);
      escaped = !escaped && c == '\\';
      if (!escaped) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  private static void addIfText(List<String> parts, String part) {
    if (!part.isBlank()) {
      parts.add(part.strip());
    }
  }
}
