package io.praxee.views.internal.templates;

import io.praxee.views.internal.text.Syntax;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a template can be written in. All but HTML are named before the engine's extension. */
public enum PageFormat {
  HTML("text/html", Syntax.HTML),
  ATOM("application/atom+xml", Syntax.XML),
  RSS("application/rss+xml", Syntax.XML),
  XML("application/xml", Syntax.XML),
  JSON("application/json", Syntax.SCRIPT),
  JS("text/javascript", Syntax.SCRIPT),
  TXT("text/plain", Syntax.PLAIN);

  private final String mediaType;
  private final Syntax syntax;
  private final String label = name().toLowerCase(Locale.ROOT);

  PageFormat(String mediaType, Syntax syntax) {
    this.mediaType = mediaType;
    this.syntax = syntax;
  }

  public static Optional<PageFormat> find(String label) {
    return Stream.of(values()).filter(format -> format.label.equals(label)).findFirst();
  }

  public static PageFormat named(String label) {
    return find(label)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Templates have no format \""
                        + label
                        + "\". Use html, atom, rss, xml, json, js or txt."));
  }

  public String label() {
    return label;
  }

  public String mediaType() {
    return mediaType;
  }

  public Syntax syntax() {
    return syntax;
  }
}
