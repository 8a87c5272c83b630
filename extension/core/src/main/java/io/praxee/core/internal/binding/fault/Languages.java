package io.praxee.core.internal.binding.fault;

import io.praxee.Doc;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the application's messages for the languages that a client accepts. */
public final class Languages {
  @Doc(
      "The characters of an `Accept-Language` that chooses the language of errors. A longer one is ignored.")
  private static final int LONGEST_HEADER = 500;

  private final ClassLoader loader;
  // Only locales that the JVM knows are looked up, so clients cannot make this grow.
  private final Map<Locale, Optional<Wording>> byLocale = new ConcurrentHashMap<>();
  private final Wording standard;
  private volatile @Nullable Set<Locale> known;

  public Languages(ClassLoader loader) {
    this.loader = loader;
    this.standard =
        wording(
            bundle(loader, "PraxeeMessages", Locale.ROOT),
            bundle(loader, "ValidationMessages", Locale.ROOT));
  }

  public Wording choose(List<String> acceptLanguage) {
    for (Locale.LanguageRange range : ranges(String.join(",", acceptLanguage))) {
      Locale asked = Locale.forLanguageTag(range.getRange());
      Locale locale = known().contains(asked) ? asked : Locale.forLanguageTag(asked.getLanguage());
      if (range.getWeight() > 0 && known().contains(locale)) {
        Optional<Wording> wording = byLocale.computeIfAbsent(locale, this::load);
        if (wording.isPresent()) {
          return wording.get();
        }
      }
    }
    return standard;
  }

  private Set<Locale> known() {
    Set<Locale> locales = known;
    if (locales == null) {
      locales = Set.copyOf(Arrays.asList(Locale.getAvailableLocales()));
      known = locales;
    }
    return locales;
  }

  private static List<Locale.LanguageRange> ranges(String header) {
    if (header.isBlank() || header.length() > LONGEST_HEADER) {
      return List.of();
    }
    try {
      return Locale.LanguageRange.parse(header);
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return List.of();
    }
  }

  private Optional<Wording> load(Locale locale) {
    Optional<ResourceBundle> own = bundle(loader, "PraxeeMessages", locale);
    Optional<ResourceBundle> validation = bundle(loader, "ValidationMessages", locale);
    boolean translated =
        locale.getLanguage().equals("en")
            || Stream.concat(own.stream(), validation.stream())
                .anyMatch(bundle -> !bundle.getLocale().equals(Locale.ROOT));
    return translated ? Optional.of(wording(own, validation)) : Optional.empty();
  }

  private static Optional<ResourceBundle> bundle(ClassLoader loader, String name, Locale locale) {
    try {
      return Optional.of(
          ResourceBundle.getBundle(
              name,
              locale,
              loader,
              ResourceBundle.Control.getNoFallbackControl(
                  ResourceBundle.Control.FORMAT_PROPERTIES)));
    } catch (MissingResourceException none) {
      return Optional.empty();
    }
  }

  private static Wording wording(
      Optional<ResourceBundle> own, Optional<ResourceBundle> validation) {
    return new Wording(
        own.map(Languages::texts).orElse(Map.of()),
        validation.map(Languages::texts).orElse(Map.of()));
  }

  private static Map<String, String> texts(ResourceBundle bundle) {
    return bundle.keySet().stream().collect(Collectors.toMap(key -> key, bundle::getString));
  }
}
