package io.praxee.web.internal.log;

import io.praxee.web.internal.text.Encodings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Masks sensitive values. A word matches any part of a key, in any case. A word with a dot matches
 * the keys that lead to a value, joined with dots.
 */
final class ParameterFilter {
  private static final Pattern BRACKETS = Pattern.compile("[\\[\\]]+");
  private static final Pattern PAIR = Pattern.compile("(?<=^|[?&#;])([^?&#;=]*+)=([^&#]*+)");

  private final List<String> words;
  private final String mask;

  ParameterFilter(List<String> words, String mask) {
    this.words =
        words.stream()
            .map(word -> word.strip().toLowerCase(Locale.ROOT))
            .filter(word -> !word.isEmpty())
            .toList();
    this.mask = mask;
  }

  String mask() {
    return mask;
  }

  boolean isSensitive(String path) {
    String folded = path.toLowerCase(Locale.ROOT);
    return words.stream().anyMatch(folded::contains);
  }

  /** Copies plain values, and hands those that it masks to {@code hidden}. */
  @Nullable Object values(@Nullable Object value, Consumer<@Nullable Object> hidden) {
    return below("", value, hidden);
  }

  private @Nullable Object below(
      String path, @Nullable Object value, Consumer<@Nullable Object> hidden) {
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach(
          (key, member) -> {
            boolean sensitive = isSensitive(path + key);
            if (sensitive) {
              hidden.accept(member);
            }
            copy.put(
                String.valueOf(key), sensitive ? mask : below(path + key + ".", member, hidden));
          });
      return copy;
    }
    if (value instanceof List<?> list) {
      List<@Nullable Object> copy = new ArrayList<>();
      list.forEach(item -> copy.add(below(path, item, hidden)));
      return copy;
    }
    return value instanceof String text && holdsSecret(text) ? mask : value;
  }

  /** Masks values in a URL's query and fragment, and leaves the rest as it was written. */
  String url(String url) {
    return PAIR.matcher(url)
        .replaceAll(
            pair -> {
              String value = Encodings.formDecode(pair.group(2));
              return Matcher.quoteReplacement(
                  isSensitiveKey(pair.group(1)) || holdsSecret(value)
                      ? pair.group(1) + "=" + mask
                      : pair.group());
            });
  }

  private boolean isSensitiveKey(String encoded) {
    return isSensitive(BRACKETS.matcher(Encodings.formDecode(encoded)).replaceAll("."));
  }

  /** A value such as that of {@code return_to} may be a URL with a secret of its own. */
  private boolean holdsSecret(String value) {
    int query = value.indexOf('?');
    return query >= 0
        && PAIR.matcher(value.substring(query))
            .results()
            .anyMatch(pair -> isSensitiveKey(pair.group(1)));
  }
}
