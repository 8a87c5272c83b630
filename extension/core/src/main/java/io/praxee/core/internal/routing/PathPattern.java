package io.praxee.core.internal.routing;

import io.praxee.core.internal.http.PercentCoding;
import io.praxee.core.internal.routing.PathPart.Capture;
import io.praxee.core.internal.routing.PathPart.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A path with captures. It is empty or starts with a slash, and never ends with one. */
public final class PathPattern {
  /** The name under which all bare wildcards capture. */
  public static final String SPLAT = "splat";

  public static final PathPattern ROOT = new PathPattern(List.of());

  private final List<PathPart> parts;
  private final List<String> captures;

  private PathPattern(List<PathPart> parts) {
    this.parts = List.copyOf(parts);
    List<String> names = new ArrayList<>();
    for (PathPart part : parts) {
      if (part instanceof Capture capture) {
        names.add(capture.name());
      }
    }
    captures = Collections.unmodifiableList(names);
  }

  /**
   * Reads a path, or throws {@link IllegalArgumentException} with the end of a sentence about it.
   */
  public static PathPattern parse(String path) {
    return new PathPattern(PathParser.parse(path));
  }

  public PathPattern then(PathPattern rest) {
    return isRoot() ? rest : with(rest.parts);
  }

  /** Appends text and a capture whose name no route can have. */
  PathPattern thenCapture(String text, String name, Pattern pattern) {
    return with(List.of(new Literal(text), new Capture(name, pattern, false)));
  }

  PathPattern thenText(String text) {
    return with(List.of(new Literal(text)));
  }

  private PathPattern with(List<PathPart> more) {
    List<PathPart> joined = new ArrayList<>(parts);
    for (PathPart part : more) {
      int last = joined.size() - 1;
      if (part instanceof Literal next
          && last >= 0
          && joined.get(last) instanceof Literal previous) {
        joined.set(last, new Literal(previous.text() + next.text()));
      } else {
        joined.add(part);
      }
    }
    return new PathPattern(joined);
  }

  public PathPattern renamed(Map<String, String> names) {
    return new PathPattern(
        parts.stream()
            .map(
                part ->
                    part instanceof Capture capture
                        ? capture.renamed(names.getOrDefault(capture.name(), capture.name()))
                        : part)
            .toList());
  }

  public boolean isRoot() {
    return parts.isEmpty();
  }

  /**
   * Returns the names of the captures in order, with {@link #SPLAT} once for each bare wildcard.
   */
  public List<String> captures() {
    return captures;
  }

  Optional<String> patternOf(String name) {
    return parts.stream()
        .filter(Capture.class::isInstance)
        .map(Capture.class::cast)
        .filter(capture -> capture.name().equals(name))
        .findFirst()
        .map(Capture::pattern)
        .map(Pattern::pattern);
  }

  /** Returns the decoded captures, or null if the path does not match. */
  public @Nullable Map<String, List<String>> match(RequestPath path) {
    return PathMatch.captures(parts, path.text());
  }

  /** Writes an encoded path with one value for each capture; null if a value cannot stand there. */
  public @Nullable String fill(List<String> values) {
    StringBuilder path = new StringBuilder();
    Iterator<String> next = values.iterator();
    for (PathPart part : parts) {
      if (part instanceof Literal literal) {
        path.append(PercentCoding.encodeLiteral(literal.text()));
      } else if (part instanceof Capture capture) {
        String value = next.next();
        if (value.isEmpty()
            || (capture.pattern() != null && !capture.pattern().matcher(value).matches())) {
          return null;
        }
        String encoded = PercentCoding.encode(value);
        path.append(capture.wildcard() ? encoded.replace("%2F", "/") : encoded);
      }
    }
    // Clients would resolve dot segments away, and read two leading slashes as a host.
    String closed = path + "/";
    return closed.contains("/./") || closed.contains("/../") || closed.contains("//")
        ? null
        : path.toString();
  }

  /** Returns the path with each capture as <code>{name}</code>, and bare wildcards numbered. */
  public String template() {
    return segments().stream()
        .map(segment -> "/" + segment.template())
        .collect(Collectors.joining());
  }

  /** Returns text that is equal for two patterns that match the same paths. */
  public String shape() {
    StringBuilder shape = new StringBuilder();
    for (PathPart part : parts) {
      if (part instanceof Literal literal) {
        shape.append(literal.text());
      } else if (part instanceof Capture capture) {
        shape
            .append(capture.wildcard() ? "{*" : "{")
            .append(Objects.toString(capture.pattern(), ""))
            .append('}');
      }
    }
    return shape.toString();
  }

  public List<Segment> segments() {
    List<Segment> segments = new ArrayList<>();
    int splats = 0;
    for (PathPart part : parts) {
      if (part instanceof Literal literal) {
        String[] pieces = literal.text().split("/", -1);
        if (!pieces[0].isEmpty()) {
          extend(segments, pieces[0], Segment.Kind.LITERAL);
        }
        Arrays.stream(pieces)
            .skip(1)
            .forEach(piece -> segments.add(new Segment(piece, Segment.Kind.LITERAL)));
      } else if (part instanceof Capture capture) {
        boolean numbered = capture.name().equals(SPLAT) && ++splats > 1;
        Segment.Kind whole =
            capture.pattern() == null ? Segment.Kind.CAPTURE : Segment.Kind.CONSTRAINED;
        extend(
            segments,
            "{" + capture.name() + (numbered ? Integer.toString(splats) : "") + "}",
            capture.wildcard() ? Segment.Kind.WILDCARD : whole);
      }
    }
    return segments;
  }

  private static void extend(List<Segment> segments, String text, Segment.Kind kind) {
    Segment last = segments.remove(segments.size() - 1);
    Segment.Kind mixed =
        last.spansSegments() || kind == Segment.Kind.WILDCARD
            ? Segment.Kind.MIXED_WILDCARD
            : Segment.Kind.MIXED;
    segments.add(new Segment(last.template() + text, last.template().isEmpty() ? kind : mixed));
  }
}
