package io.praxee.core.internal.support;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Derives paths and capture names from the English names of endpoints. */
public final class Inflector {
  private static final Pattern WORD_START =
      Pattern.compile(
          "(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})(?!\\p{Lu}(?:s(?!\\p{Ll})|v\\p{N}))");
  private static final Set<String> UNCHANGED =
      Set.of(
          "news", "series", "species", "alias", "canvas", "gas", "lens", "status", "bus", "campus",
          "bonus", "virus", "census", "sms");
  private static final Map<String, String> IRREGULAR =
      pairs(
          "people person men man women woman children child indices index matrices matrix vertices vertex criteria criterion media medium"
              + " mice mouse quizzes quiz heroes hero potatoes potato tomatoes tomato echoes echo knives knife wives wife lives life leaves leaf"
              + " thieves thief caches cache niches niche cookies cookie movies movie pies pie ties tie selfies selfie calories calorie"
              + " analyses analysis crises crisis diagnoses diagnosis theses thesis axes axis");

  private Inflector() {}

  /** Returns {@code user_profiles} for {@code UserProfiles}. */
  public static String snakeCase(String name) {
    return WORD_START.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
  }

  /** Returns {@code userProfile} for {@code user_profile}. */
  public static String camelCase(String snake) {
    StringBuilder camel = new StringBuilder();
    for (String word : snake.split("_", -1)) {
      camel.append(camel.isEmpty() ? word : capitalized(word));
    }
    return camel.toString();
  }

  public static String capitalized(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  /** Makes the last word of a name in snake case singular. */
  public static String singular(String snake) {
    int start = snake.lastIndexOf('_') + 1;
    return snake.substring(0, start) + singularWord(snake.substring(start));
  }

  private static String singularWord(String word) {
    String irregular = IRREGULAR.get(word);
    if (irregular != null) {
      return irregular;
    }
    if (word.endsWith("children")) {
      return cut(word, 3);
    }
    if (UNCHANGED.contains(word)
        || !word.endsWith("s")
        || word.endsWith("ss")
        || word.endsWith("sis")) {
      return word;
    }
    if (word.endsWith("ies")) {
      return cut(word, 3) + "y";
    }
    if (word.endsWith("elves") || word.endsWith("halves") || word.endsWith("wolves")) {
      return cut(word, 3) + "f";
    }
    boolean addedEs =
        Stream.of("sses", "ches", "shes", "xes", "zzes").anyMatch(word::endsWith)
            || (word.endsWith("es") && UNCHANGED.contains(cut(word, 2)));
    return cut(word, addedEs ? 2 : 1);
  }

  private static String cut(String word, int letters) {
    return word.substring(0, word.length() - letters);
  }

  private static Map<String, String> pairs(String words) {
    String[] each = words.split(" ", -1);
    return IntStream.range(0, each.length / 2)
        .boxed()
        .collect(Collectors.toUnmodifiableMap(i -> each[2 * i], i -> each[2 * i + 1]));
  }
}
