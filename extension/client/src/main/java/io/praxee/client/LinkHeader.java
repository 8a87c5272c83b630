package io.praxee.client;

import io.praxee.core.internal.http.HeaderValues;
import java.net.URI;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code Link} header of RFC 8288. */
final class LinkHeader {
  private static final Pattern LINK =
      Pattern.compile("<([^>]*+)>((?:\"(?:[^\"\\\\]|\\\\.)*+\"|[^\",])*+)");

  private LinkHeader() {}

  /** Returns the first address of each relation. */
  static Map<String, URI> read(Response response) {
    Map<String, URI> links = new LinkedHashMap<>();
    Matcher link =
        LINK.matcher(String.join(",", response.headers().getOrDefault("Link", List.of())));
    while (link.find()) {
      URI target;
      try {
        target = response.request().uri().resolve(link.group(1));
      } catch (IllegalArgumentException e) {
        throw response.unreadable("its Link header holds what is no address", e);
      }
      String relations =
          HeaderValues.parameters(HeaderValues.split("link" + link.group(2), ';'))
              .getOrDefault("rel", "");
      for (String relation : relations.toLowerCase(Locale.ROOT).split(" ", -1)) {
        links.putIfAbsent(relation, target);
      }
    }
    links.remove("");
    return Collections.unmodifiableMap(links);
  }
}
