package io.praxee.views.internal.templates;

import io.praxee.views.internal.text.Syntax;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

  private static final Map<String, PageFormat> BY_LABEL =
      Stream.of(values()).collect(Collectors.toMap(PageFormat::label, format -> format));
  private static final int MOST_RANGES = 100;
  private static final Pattern WEIGHT = Pattern.compile("(?i);\\s*q=([01](?:\\.\\d{0,3})?)");

  private final String mediaType;
  private final Syntax syntax;
  private final String label = name().toLowerCase(Locale.ROOT);

  PageFormat(String mediaType, Syntax syntax) {
    this.mediaType = mediaType;
    this.syntax = syntax;
  }

  public static Optional<PageFormat> find(String label) {
    return Optional.ofNullable(BY_LABEL.get(label));
  }

  /** Returns the formats that an {@code Accept} header names, the most wanted first. */
  public static List<PageFormat> namedIn(String accept) {
    Map<PageFormat, Double> weights = new LinkedHashMap<>();
    for (String range : accept.split(",", MOST_RANGES)) {
      String type = range.split(";", 2)[0].strip();
      Matcher weight = WEIGHT.matcher(range);
      double wanted = weight.find() ? Double.parseDouble(weight.group(1)) : 1;
      Stream.of(values())
          .filter(format -> wanted > 0 && format.mediaType.equalsIgnoreCase(type))
          .forEach(format -> weights.putIfAbsent(format, wanted));
    }
    return weights.keySet().stream()
        .sorted(Comparator.comparing(weights::get, Comparator.reverseOrder()))
        .toList();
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
