package io.praxee.web.internal.log;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The sensitive values that one request brought, for taking them out of messages. */
final class Secrets {
  /** A shorter value would match by chance. */
  private static final int SHORTEST = 3;

  private static final int MOST = 200;
  private static final Pattern WORD = Pattern.compile("\\p{L}{1,11}|[0-9]{1,3}");

  private final SortedSet<String> longestFirst =
      new TreeSet<>(
          Comparator.comparingInt(String::length)
              .reversed()
              .thenComparing(Comparator.naturalOrder()));
  private final String mask;

  Secrets(String mask) {
    this.mask = mask;
  }

  void add(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      map.values().forEach(this::add);
    } else if (value instanceof List<?> list) {
      list.forEach(this::add);
    } else if (value instanceof String || value instanceof Number) {
      String text = value.toString();
      if (text.strip().length() >= SHORTEST && longestFirst.size() < MOST) {
        longestFirst.add(text);
      }
    }
  }

  String forLog(String message) {
    return masked(message, false);
  }

  /**
   * The password "wrong" must not garble "The password is wrong", so a plain word goes only where
   * it is quoted.
   */
  String forClient(String message) {
    return masked(message, true);
  }

  private String masked(String message, boolean sparingWords) {
    String text = message;
    for (String secret : longestFirst) {
      if (!text.contains(secret)) {
        continue;
      }
      if (!WORD.matcher(secret).matches()) {
        text = text.replace(secret, mask);
      } else {
        String before = sparingWords ? "(?<=[\"'=])" : "(?<![\\p{L}0-9])";
        text =
            text.replaceAll(
                before + Pattern.quote(secret) + "(?![\\p{L}0-9])", Matcher.quoteReplacement(mask));
      }
    }
    return text;
  }
}
