package io.praxee.core.internal.routing;

import io.praxee.core.internal.routing.PathPart.Capture;
import io.praxee.core.internal.routing.PathPart.Literal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to fit a path to a pattern. A capture takes as much as it can and a wildcard as
 * little. Dead ends are remembered, so that several wildcards cannot make the time explode.
 */
final class PathMatch {
  private final List<PathPart> parts;
  private final String path;
  private final int[] starts;
  private @Nullable BitSet deadEnds;

  private PathMatch(List<PathPart> parts, String path) {
    this.parts = parts;
    this.path = path;
    this.starts = new int[parts.size() + 1];
  }

  static @Nullable Map<String, List<String>> captures(List<PathPart> parts, String path) {
    PathMatch match = new PathMatch(parts, path);
    if (!match.fits(0, 0)) {
      return null;
    }
    Map<String, List<String>> captures = new LinkedHashMap<>(4);
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Capture capture) {
        captures
            .computeIfAbsent(capture.name(), name -> new ArrayList<>(1))
            .add(match.text(match.starts[i], match.starts[i + 1]));
      }
    }
    return captures;
  }

  private boolean fits(int index, int at) {
    starts[index] = at;
    if (index == parts.size()) {
      return at == path.length();
    }
    if (parts.get(index) instanceof Literal literal) {
      return path.startsWith(literal.decoded(), at)
          && fits(index + 1, at + literal.decoded().length());
    }
    int state = index * (path.length() + 1) + at;
    if (deadEnds != null && deadEnds.get(state)) {
      return false;
    }
    Capture capture = (Capture) parts.get(index);
    int separator = capture.wildcard() ? -1 : path.indexOf(RequestPath.SEPARATOR, at);
    int longest = (separator < 0 ? path.length() : separator) - at;
    for (int tried = 0; tried < longest; tried++) {
      int end = at + (capture.wildcard() ? tried + 1 : longest - tried);
      if (fits(index + 1, end)
          && (capture.pattern() == null || capture.pattern().matcher(text(at, end)).matches())) {
        return true;
      }
    }
    if (deadEnds == null) {
      deadEnds = new BitSet();
    }
    deadEnds.set(state);
    return false;
  }

  private String text(int start, int end) {
    return path.substring(start, end).replace(RequestPath.SEPARATOR, '/');
  }
}
