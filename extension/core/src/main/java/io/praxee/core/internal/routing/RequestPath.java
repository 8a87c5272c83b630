package io.praxee.core.internal.routing;

import io.praxee.core.internal.http.PercentCoding;
import java.util.StringJoiner;

/**
 * A request's path, decoded segment by segment so that an encoded slash stays part of its value.
 *
 * @param text the segments, each after a {@link #SEPARATOR}, with no final one
 * @param malformed whether a segment could not be decoded, and so stands as it was sent
 */
public record RequestPath(String text, boolean malformed) {
  static final char SEPARATOR = '\0';

  public static RequestPath of(String raw) {
    String path = raw.endsWith("/") ? raw.substring(0, raw.length() - 1) : raw;
    if (path.indexOf('%') < 0 && path.indexOf(SEPARATOR) < 0) {
      return new RequestPath(path.replace('/', SEPARATOR), false);
    }
    StringJoiner text = new StringJoiner(String.valueOf(SEPARATOR));
    boolean malformed = false;
    for (String segment : path.split("/", -1)) {
      String decoded = PercentCoding.decode(segment);
      if (decoded == null || decoded.indexOf(SEPARATOR) >= 0) {
        malformed = true;
        decoded = segment.replace(SEPARATOR, '%');
      }
      text.add(decoded);
    }
    return new RequestPath(text.toString(), malformed);
  }
}
