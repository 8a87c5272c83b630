package io.praxee.web.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;

/** The error page for a status that the application has no file for. */
final class BuiltInPage {
  private static final List<String> LANGUAGES = List.of("en", "de", "es", "fr", "ja");

  private final String template = read("page.html");
  private final Properties texts = new Properties();

  BuiltInPage() {
    try {
      texts.load(new StringReader(read("texts.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String read(String name) {
    try (InputStream in =
        Objects.requireNonNull(BuiltInPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String languageFor(List<String> wanted) {
    return wanted.stream().filter(LANGUAGES::contains).findFirst().orElse(LANGUAGES.get(0));
  }

  /**
   * Returns the page.
   *
   * @param kind {@code missing}, {@code failed}, {@code refused} or {@code browser}
   * @param details paragraphs of plain text
   */
  String html(int status, String kind, String language, List<String> details) {
    return template
        .replace("{language}", language)
        .replace("{status}", Integer.toString(status))
        .replace("{title}", escaped(texts.getProperty(language + "." + kind + ".title")))
        .replace("{advice}", escaped(texts.getProperty(language + "." + kind + ".advice")))
        .replace(
            "{details}",
            details.stream()
                .map(text -> "<pre>" + escaped(text) + "</pre>")
                .collect(Collectors.joining("\n")));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
