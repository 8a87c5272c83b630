package io.praxee.views.internal.text;

import java.text.MessageFormat;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.ResourceBundle;

/** The application's {@code PraxeeViews} bundle for one locale, over the built-in English. */
public final class Words {
  private final Locale locale;
  private final Map<String, String> texts = new HashMap<>();

  public Words(Locale locale, ClassLoader application) {
    this.locale = locale;
    load("io.praxee.views.internal.words", Words.class.getClassLoader()).ifPresent(this::take);
    load("PraxeeViews", application).ifPresent(this::take);
  }

  private Optional<ResourceBundle> load(String name, ClassLoader loader) {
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

  private void take(ResourceBundle bundle) {
    bundle.keySet().forEach(key -> texts.put(key, bundle.getString(key)));
  }

  public Locale locale() {
    return locale;
  }

  public Optional<String> find(String key) {
    return Optional.ofNullable(texts.get(key));
  }

  /** Returns a text, as a {@link MessageFormat} if there are arguments. */
  public String get(String key, Object... arguments) {
    String text =
        find(key)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "PraxeeViews.properties has no \""
                            + key
                            + "\" for "
                            + locale.toLanguageTag()
                            + "."));
    return arguments.length == 0 ? text : new MessageFormat(text, locale).format(arguments);
  }
}
