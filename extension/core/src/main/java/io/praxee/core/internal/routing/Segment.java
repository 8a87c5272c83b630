package io.praxee.core.internal.routing;

/**
 * What stands between two slashes of a route.
 *
 * @param template its text, with each capture as <code>{name}</code>
 * @param kind how much it matches
 */
public record Segment(String template, Kind kind) {
  /** The kinds, from the one that matches least. */
  public enum Kind {
    LITERAL,
    MIXED,
    CONSTRAINED,
    CAPTURE,
    MIXED_WILDCARD,
    WILDCARD
  }

  public boolean isLiteral() {
    return kind == Kind.LITERAL;
  }

  public boolean spansSegments() {
    return kind == Kind.MIXED_WILDCARD || kind == Kind.WILDCARD;
  }
}
