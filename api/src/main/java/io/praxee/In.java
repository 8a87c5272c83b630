package io.praxee;

import java.util.Locale;

/** A part of a request. */
public enum In {
  /** A capture of the route. */
  PATH,
  /** The query. */
  QUERY,
  /** A header. */
  HEADER,
  /** The body. */
  PAYLOAD;

  private final String wireName = name().toLowerCase(Locale.ROOT);

  /** Returns the name as error bodies write it. */
  @Override
  public String toString() {
    return wireName;
  }
}
