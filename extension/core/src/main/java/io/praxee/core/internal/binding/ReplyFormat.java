package io.praxee.core.internal.binding;

/** A syntax that values can be written in. */
public interface ReplyFormat {
  /** Returns the short name, such as {@code json}, which is also the suffix of paths and types. */
  String name();

  String mediaType();
}
