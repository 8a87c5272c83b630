package io.praxee.web.internal.cookies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads {@code Cookie} headers. Other programs on a host set cookies too, so nothing in them is an
 * error.
 */
final class CookieHeader {
  private CookieHeader() {}

  /** Returns each name's values. A browser sends that of the longest path first. */
  static Map<String, List<String>> parse(List<String> lines) {
    Map<String, List<String>> cookies = new HashMap<>();
    for (String line : lines) {
      for (String pair : line.split(";", -1)) {
        int equals = pair.indexOf('=');
        if (equals > 0) {
          String value = pair.substring(equals + 1).strip();
          boolean quoted = value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
          cookies
              .computeIfAbsent(pair.substring(0, equals).strip(), name -> new ArrayList<>(1))
              .add(quoted ? value.substring(1, value.length() - 1) : value);
        }
      }
    }
    return cookies;
  }
}
