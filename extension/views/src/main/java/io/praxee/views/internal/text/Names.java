package io.praxee.views.internal.text;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns English names into those of templates, labels and plurals. */
public final class Names {
  private static final Pattern WORD_START =
      Pattern.compile(
          "(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})(?!\\p{Lu}s(?!\\p{Ll}))");
  private static final Pattern LAST_WORD = Pattern.compile("\\p{Lu}?\\p{Ll}+$");
  private static final Pattern ADDS_ES =
      Pattern.compile("(?:s|x|z|ch|sh|hero|potato|tomato|echo)$");
  private static final Pattern TAKES_IES = Pattern.compile("(?:[^aeiou]|qu)y$");
  private static final Set<String> UNCOUNTABLE =
      Set.of(
          "deer",
          "equipment",
          "feedback",
          "fish",
          "information",
          "money",
          "news",
          "series",
          "sheep",
          "software",
          "species");
  private static final Map<String, String> IRREGULAR =
      Stream.of(
              ("person:people child:children grandchild:grandchildren man:men woman:women chairman:chairmen foot:feet tooth:teeth"
                      + " goose:geese mouse:mice ox:oxen quiz:quizzes criterion:criteria medium:media index:indices matrix:matrices"
                      + " vertex:vertices axis:axes knife:knives wife:wives life:lives leaf:leaves loaf:loaves thief:thieves")
                  .split(" ", -1))
          .map(pair -> pair.split(":", 2))
          .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

  private Names() {}

  /** Returns {@code user_profile} for {@code UserProfile}. */
  public static String snakeCase(String name) {
    return WORD_START.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
  }

  /** Returns {@code Main author} for {@code mainAuthorId}. */
  public static String label(String name) {
    String snake = snakeCase(name);
    String words = (snake.endsWith("_id") ? cut(snake, 3) : snake).replace('_', ' ').strip();
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** Makes the last word plural. */
  public static String plural(String noun) {
    Matcher last = LAST_WORD.matcher(noun);
    if (!last.find()) {
      return noun + "s";
    }
    String plural = pluralWord(last.group().toLowerCase(Locale.ROOT));
    return noun.substring(0, last.start() + 1) + plural.substring(1);
  }

  private static String pluralWord(String word) {
    String irregular = IRREGULAR.get(word);
    if (irregular != null) {
      return irregular;
    } else if (UNCOUNTABLE.contains(word)) {
      return word;
    } else if (word.endsWith("sis")) {
      return cut(word, 2) + "es";
    } else if (word.endsWith("elf") || word.endsWith("alf") || word.endsWith("wolf")) {
      return cut(word, 1) + "ves";
    } else if (TAKES_IES.matcher(word).find()) {
      return cut(word, 1) + "ies";
    }
    return word + (ADDS_ES.matcher(word).find() ? "es" : "s");
  }

  private static String cut(String word, int letters) {
    return word.substring(0, word.length() - letters);
  }
}
