package io.praxee.sample.app.store;

import java.text.Normalizer;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** Makes the names under which articles are found. */
final class Slugs {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern GAPS = Pattern.compile("[^a-z0-9]+");

  private Slugs() {}

  /**
   * The title's first words and a random end, which keeps equal titles apart even when they are
   * sent at once.
   */
  static String of(String title) {
    String plain =
        ACCENTS.matcher(Normalizer.normalize(title, Normalizer.Form.NFKD)).replaceAll("");
    String words = GAPS.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
    String end = Long.toString(ThreadLocalRandom.current().nextLong(1L << 47, 1L << 51), 36);
    return (words.substring(0, Math.min(words.length(), 80)).strip() + " " + end)
        .strip()
        .replace(' ', '-');
  }
}
