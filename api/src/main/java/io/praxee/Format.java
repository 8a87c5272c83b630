package io.praxee;

/** A media type that payloads are read from, or replies written in. */
public interface Format {
  /** Returns the short name, which is also the path suffix, such as {@code json}. */
  String name();

  /** Returns the media type. */
  String mediaType();
}
