package io.praxee.cdi.internal.resources;

import io.praxee.core.internal.routing.PathPattern;
import io.praxee.core.internal.routing.Segment;
import io.praxee.core.internal.routing.Segment.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A route's path as a server matches it. It is never narrower than the route: patterns and whatever
 * follows a wildcard are left to the router.
 */
record Template(List<Segment> segments) {
  private static final Pattern CAPTURE = Pattern.compile("\\{([^}]*)}");

  static Template of(PathPattern path) {
    List<Segment> segments = new ArrayList<>();
    for (Segment segment : path.segments()) {
      segments.add(segment);
      if (segment.spansSegments()) {
        break;
      }
    }
    return new Template(segments);
  }

  /** Returns the literal segments that it starts with. */
  Template root() {
    return new Template(segments.stream().takeWhile(Segment::isLiteral).toList());
  }

  /** Tells whether it may match a path that starts with that root. */
  boolean reachesInto(Template root) {
    return (segments.size() >= root.segments.size() || isOpenEnded()) && agreesWith(root);
  }

  /** Tells whether some path may match both. */
  boolean overlaps(Template other) {
    int difference = segments.size() - other.segments.size();
    return (difference == 0 || (difference < 0 ? this : other).isOpenEnded()) && agreesWith(other);
  }

  /** Returns the number by which Jakarta REST ranks templates first. */
  int literalCharacters() {
    return shape().replace("{}", "").replace("{*}", "").length();
  }

  /** Returns text that is equal for templates that a server cannot tell apart. */
  String shape() {
    return segments.stream()
        .map(
            segment ->
                segment.spansSegments()
                    ? "/{*}"
                    : "/" + CAPTURE.matcher(segment.template()).replaceAll("{}"))
        .collect(Collectors.joining());
  }

  /** Returns the value of a {@code @Path} for what follows a root. */
  String after(Template root) {
    Set<String> used = new HashSet<>();
    UnaryOperator<String> legal =
        name -> {
          String unique = name.replaceAll("\\W", "_");
          while (!used.add(unique)) {
            unique += "_";
          }
          return unique;
        };
    StringBuilder path = new StringBuilder();
    for (Segment segment : segments.subList(root.segments.size(), segments.size())) {
      Matcher captures = CAPTURE.matcher(segment.template());
      path.append('/')
          .append(
              segment.spansSegments() && captures.find()
                  ? "{" + legal.apply(captures.group(1)) + ":.+}"
                  : captures.replaceAll(found -> "{" + legal.apply(found.group(1)) + "}"));
    }
    return path.toString();
  }

  private boolean isOpenEnded() {
    return !segments.isEmpty() && segments.get(segments.size() - 1).spansSegments();
  }

  private boolean agreesWith(Template other) {
    return IntStream.range(0, Math.min(segments.size(), other.segments.size()))
        .allMatch(
            i ->
                admits(segments.get(i), other.segments.get(i))
                    && admits(other.segments.get(i), segments.get(i)));
  }

  private static boolean admits(Segment segment, Segment other) {
    if (!other.isLiteral() || (!segment.isLiteral() && segment.kind() != Kind.MIXED)) {
      return true;
    }
    if (segment.isLiteral()) {
      return segment.template().equals(other.template());
    }
    return other
        .template()
        .matches(
            Arrays.stream(CAPTURE.split(segment.template(), -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".+")));
  }
}
