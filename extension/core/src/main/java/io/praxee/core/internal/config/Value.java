package io.praxee.core.internal.config;

import org.jspecify.annotations.Nullable;

/**
 * The text of one key.
 *
 * @param text with expressions expanded; null if one of them cannot be
 * @param written as it stands in the source, so that a message never shows what an expression hides
 * @param source where it came from, for messages
 */
public record Value(@Nullable String text, String written, String source) {
  public static Value of(String text, String source) {
    return new Value(text, text, source);
  }
}
