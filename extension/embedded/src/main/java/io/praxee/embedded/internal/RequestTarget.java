package io.praxee.embedded.internal;

import java.util.HexFormat;

/** Makes what a client sent fit for {@link java.net.URI}, which refuses much that browsers send. */
final class RequestTarget {
  private static final String PUNCTUATION = "-._~!$&'()*+,;=:@/?";
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private RequestTarget() {}

  /**
   * Percent-encodes whatever a URI may not hold, a lone {@code %} included, and nothing else.
   *
   * @param raw a path or a query, one character for each byte
   */
  static String escape(String raw, boolean query) {
    StringBuilder escaped = null;
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (isPlain(c) || (c == '%' && startsEscape(raw, i)) || (query && (c == '[' || c == ']'))) {
        if (escaped != null) {
          escaped.append(c);
        }
      } else {
        if (escaped == null) {
          escaped = new StringBuilder(raw.length() + 16).append(raw, 0, i);
        }
        escaped.append('%').append(HEX.toHexDigits((byte) c));
      }
    }
    return escaped == null ? raw : escaped.toString();
  }

  private static boolean isPlain(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || PUNCTUATION.indexOf(c) >= 0;
  }

  private static boolean startsEscape(String raw, int at) {
    return at + 2 < raw.length()
        && HexFormat.isHexDigit(raw.charAt(at + 1))
        && HexFormat.isHexDigit(raw.charAt(at + 2));
  }
}
