package io.praxee.web.internal.pages;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads {@code Accept-Language}. */
final class Languages {
  private static final int LONGEST_HEADER = 256;
  private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());
  private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());

  private Languages() {}

  /**
   * Returns tags such as {@code pt-BR} and {@code pt}, the most wanted first. Only real ones pass.
   */
  static List<String> wanted(String header) {
    List<Locale.LanguageRange> ranges;
    try {
      ranges =
          header.isBlank() || header.length() > LONGEST_HEADER
              ? List.of()
              : Locale.LanguageRange.parse(header);
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return List.of();
    }
    Set<String> tags = new LinkedHashSet<>();
    for (Locale.LanguageRange range : ranges) {
      Locale locale = Locale.forLanguageTag(range.getRange());
      if (range.getWeight() > 0 && LANGUAGES.contains(locale.getLanguage())) {
        if (COUNTRIES.contains(locale.getCountry())) {
          tags.add(locale.getLanguage() + "-" + locale.getCountry());
        }
        tags.add(locale.getLanguage());
      }
    }
    return List.copyOf(tags);
  }
}
