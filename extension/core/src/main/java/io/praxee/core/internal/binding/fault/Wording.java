package io.praxee.core.internal.binding.fault;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts messages into words, in one language. */
public final class Wording {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\\\([{}$\\\\])|\\{([^{}]+)}");
  private static final int DEEPEST_KEY = 5;

  private final Map<String, String> translations;
  private final Map<String, String> validationMessages;

  Wording(Map<String, String> translations, Map<String, String> validationMessages) {
    this.translations = translations;
    this.validationMessages = validationMessages;
  }

  public String of(Message message) {
    if (message instanceof Message.Standard standard) {
      return of(standard);
    }
    if (message instanceof Message.Custom custom) {
      return fill(custom.template(), custom.attributes(), 0).orElseGet(() -> of(custom.fallback()));
    }
    return ((Message.Literal) message).text();
  }

  private String of(Message.Standard message) {
    Cause cause = message.cause();
    String template =
        translations.getOrDefault(cause.name().toLowerCase(Locale.ROOT), cause.english());
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(found -> Matcher.quoteReplacement(argument(found, message.arguments())))
        .strip();
  }

  private static String argument(MatchResult found, List<Object> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (String.valueOf(i).equals(found.group(2))) {
        return String.valueOf(arguments.get(i));
      }
    }
    return found.group();
  }

  /** Is empty if the template has an expression or a key that only the validator can resolve. */
  private Optional<String> fill(String template, Map<String, Object> attributes, int depth) {
    if (depth > DEEPEST_KEY || template.contains("${")) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder();
    Matcher found = PLACEHOLDER.matcher(template);
    while (found.find()) {
      Optional<String> value =
          found.group(1) != null
              ? Optional.of(found.group(1))
              : resolve(found.group(2), attributes, depth);
      if (value.isEmpty()) {
        return value;
      }
      found.appendReplacement(text, Matcher.quoteReplacement(value.get()));
    }
    return Optional.of(found.appendTail(text).toString());
  }

  private Optional<String> resolve(String key, Map<String, Object> attributes, int depth) {
    String template = validationMessages.get(key);
    if (template != null) {
      return fill(template, attributes, depth + 1);
    }
    return Optional.ofNullable(attributes.get(key))
        .map(value -> value instanceof Object[] many ? Arrays.toString(many) : value.toString());
  }
}
