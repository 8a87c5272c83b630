package io.praxee.core.internal.config;

import io.praxee.core.internal.support.Mistakes;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Words the mistakes in one record's settings, and keeps secrets out of them. */
final class Refusals {
  private static final String MASK = "******";
  private static final Pattern SECRET_KEY =
      Pattern.compile(
          "(?i)secret|passw|passphrase|credential|token|(?<![a-z])(api)?keys?(?![a-z])");
  private static final Pattern SECRET_IN_URL =
      Pattern.compile("(?i)(?<=://).+(?=@)|(?<=(password|secret|token|key)=)[^&;]+");

  private final Mistakes mistakes;
  private final Set<String> secretKeys = new HashSet<>();

  Refusals(Mistakes mistakes) {
    this.mistakes = mistakes;
  }

  void markSecret(String key) {
    secretKeys.add(key);
  }

  void missing(String key, String expected, Component component) {
    mistakes.add(
        key,
        "no source sets it. Expected "
            + expected
            + "; set the key, or the variable "
            + KeyPattern.asVariable(key)
            + "."
            + about(component));
  }

  void bad(String key, Value value, String reason, Component component) {
    String shown = isSecret(key) ? MASK : SECRET_IN_URL.matcher(value.written()).replaceAll(MASK);
    mistakes.add(
        key,
        "\""
            + shown
            + "\" from "
            + value.source()
            + " is refused: "
            + reason
            + "."
            + about(component));
  }

  /** Records a message from foreign code, which may quote any of the values. */
  void rule(String key, String message, Map<String, Value> values) {
    mistakes.add(key, masked(message, values));
  }

  String masked(String message, Map<String, Value> values) {
    String masked = message;
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      String text = entry.getValue().text();
      if (isSecret(entry.getKey()) && text != null && !text.isEmpty()) {
        masked = masked.replace(text, MASK);
      }
    }
    return masked;
  }

  private boolean isSecret(String key) {
    return SECRET_KEY.matcher(key).find() || secretKeys.stream().anyMatch(key::startsWith);
  }

  private static String about(Component component) {
    return component.description().map(text -> " (" + text + ")").orElse("");
  }
}
