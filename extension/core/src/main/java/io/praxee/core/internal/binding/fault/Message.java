package io.praxee.core.internal.binding.fault;

import java.util.List;
import java.util.Map;

/** Something to tell a client, in no language yet. */
public sealed interface Message {
  String code();

  /** Shortens a client's text, so that an error never echoes much of a request. */
  static String clip(String text) {
    int most = 200;
    if (text.length() <= most) {
      return text;
    }
    return text.substring(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most)
        + "…";
  }

  /** One of Praxee's own messages. */
  record Standard(Cause cause, List<Object> arguments) implements Message {
    @Override
    public String code() {
      return cause.code();
    }
  }

  /**
   * An application's message.
   *
   * @param template as Jakarta Validation writes it, with keys and attributes in braces
   * @param fallback the text to use if the template cannot be filled in
   */
  record Custom(String code, String template, Map<String, Object> attributes, Message fallback)
      implements Message {}

  /** A finished text. */
  record Literal(String code, String text) implements Message {}
}
