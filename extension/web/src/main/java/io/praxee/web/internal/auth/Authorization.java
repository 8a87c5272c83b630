package io.praxee.web.internal.auth;

import io.praxee.web.internal.text.Encodings;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * An {@code Authorization} header.
 *
 * @param scheme its scheme, in lower case; empty if there is no header
 * @param credentials all that follows the scheme
 */
public record Authorization(String scheme, String credentials) {
  /** A token, and the parameters beside it. */
  record Token(String value, Map<String, String> options) {}

  public static Authorization of(String header) {
    String text = header.strip();
    int end = 0;
    while (end < text.length() && text.charAt(end) > ' ') {
      end++;
    }
    return new Authorization(
        text.substring(0, end).toLowerCase(Locale.ROOT), text.substring(end).strip());
  }

  /** Tells whether the scheme is one that a browser never sends by itself. */
  public boolean isToken() {
    return scheme.equals("bearer") || scheme.equals("token");
  }

  public Optional<String> tokenValue() {
    return token().map(Token::value);
  }

  /** Reads {@code abc}, {@code abc, device=x} and {@code device=x, token="abc"}. */
  Optional<Token> token() {
    List<String> items = items();
    if (!isToken() || items.isEmpty()) {
      return Optional.empty();
    }
    Map<String, String> options = parameters(items);
    String named = options.remove("token");
    return Optional.of(
        named != null
            ? new Token(named, Collections.unmodifiableMap(options))
            : new Token(
                unquoted(items.get(0)),
                Collections.unmodifiableMap(parameters(items.subList(1, items.size())))));
  }

  /** Returns the parameters by their names in lower case. Of a repeated name the first counts. */
  Map<String, String> parameters() {
    return parameters(items());
  }

  private static Map<String, String> parameters(List<String> items) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String item : items) {
      int equals = item.indexOf('=');
      if (equals > 0) {
        parameters.putIfAbsent(
            item.substring(0, equals).strip().toLowerCase(Locale.ROOT),
            unquoted(item.substring(equals + 1).strip()));
      }
    }
    return parameters;
  }

  /** Splits at the commas and semicolons outside quotes. */
  private List<String> items() {
    List<String> items = new ArrayList<>();
    boolean quoted = false;
    boolean escaped = false;
    int start = 0;
    for (int i = 0; i < credentials.length(); i++) {
      char c = credentials.charAt(i);
      if (c == '"' && !escaped) {
        quoted = !quoted;
      } else if (!quoted && (c == ',' || c == ';')) {
        items.add(credentials.substring(start, i).strip());
        start = i + 1;
      }
      escaped = quoted && !escaped && c == '\\';
    }
    items.add(credentials.substring(start).strip());
    items.removeIf(String::isEmpty);
    return items;
  }

  private static String unquoted(String value) {
    if (value.length() < 2 || !value.startsWith("\"") || !value.endsWith("\"")) {
      return value;
    }
    StringBuilder text = new StringBuilder();
    boolean escaped = false;
    for (int i = 1; i < value.length() - 1; i++) {
      escaped = !escaped && value.charAt(i) == '\\';
      if (!escaped) {
        text.append(value.charAt(i));
      }
    }
    return text.toString();
  }

  /** Returns the user and the password of the Basic scheme. */
  public Optional<Map.Entry<String, String>> userAndPassword() {
    try {
      byte[] bytes = Base64.getDecoder().decode(credentials);
      String pair = Encodings.meant(new String(bytes, StandardCharsets.ISO_8859_1));
      int colon = pair.indexOf(':');
      return colon < 0 || !scheme.equals("basic")
          ? Optional.empty()
          : Optional.of(Map.entry(pair.substring(0, colon), pair.substring(colon + 1)));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  static String quoted(String text) {
    return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  @Override
  public String toString() {
    return scheme;
  }
}
