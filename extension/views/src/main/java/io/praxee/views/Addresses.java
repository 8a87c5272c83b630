package io.praxee.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Small jobs on URLs. */
final class Addresses {
  private static final List<String> MAIL_HEADERS =
      List.of("cc", "bcc", "body", "subject", "reply-to");

  private Addresses() {}

  static String mailto(String address, Map<String, String> headers) {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    Stream.concat(MAIL_HEADERS.stream(), headers.keySet().stream().sorted())
        .distinct()
        .forEach(
            name -> {
              String value = headers.getOrDefault(name, "");
              if (!value.isEmpty()) {
                query.add(encoded(name) + "=" + encoded(value));
              }
            });
    return "mailto:" + encoded(address).replace("%40", "@") + query;
  }

  static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  static boolean isAt(URI current, String href) {
    URI asked;
    try {
      asked = current.resolve(new URI(href));
    } catch (URISyntaxException noAddress) {
      return false;
    }
    return Objects.equals(asked.getRawAuthority(), current.getRawAuthority())
        && samePath(asked, current)
        && (asked.getRawQuery() == null || query(asked).equals(query(current)));
  }

  static boolean samePath(URI one, URI other) {
    return path(one).equals(path(other));
  }

  private static String path(URI address) {
    String path = Objects.requireNonNullElse(address.getPath(), "");
    return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
  }

  static Map<String, List<String>> query(URI address) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (String pair : Objects.requireNonNullElse(address.getRawQuery(), "").split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] parts = pair.split("=", 2);
        values
            .computeIfAbsent(URLDecoder.decode(parts[0], UTF_8), any -> new ArrayList<>())
            .add(parts.length > 1 ? URLDecoder.decode(parts[1], UTF_8) : "");
      }
    }
    return values;
  }
}
