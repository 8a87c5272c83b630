package io.praxee.embedded.internal;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import org.eclipse.microprofile.config.Config;

/** The {@code praxee.server.*} settings. */
record ServerSettings(
    String host,
    int port,
    String contextPath,
    Duration shutdownGrace,
    int threads,
    int maxHeaderSize) {
  private static final String PREFIX = "praxee.server.";

  static ServerSettings from(Config config) {
    return new ServerSettings(
        text(config, "host", "127.0.0.1"),
        number(config, "port", 8080, 0, 65_535),
        contextPath(text(config, "context-path", "")),
        grace(text(config, "shutdown-grace", "PT20S")),
        number(config, "threads", 64, 1, 100_000),
        number(config, "max-header-size", 32_768, 1024, 16_777_216));
  }

  private static String text(Config config, String key, String fallback) {
    return config.getOptionalValue(PREFIX + key, String.class).orElse(fallback).strip();
  }

  private static int number(Config config, String key, int fallback, int min, int max) {
    String text = text(config, key, Integer.toString(fallback));
    int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
    if (number < min || number > max) {
      throw wrong(key, text, "a whole number from " + min + " to " + max);
    }
    return number;
  }

  private static String contextPath(String text) {
    String path = ("/" + text).replaceAll("/+", "/").replaceFirst("/$", "");
    if (!path.matches("(/[\\w~-][\\w.~-]*)*")) {
      throw wrong("context-path", text, "a path such as /shop, of letters, digits and . _ ~ -");
    }
    return path;
  }

  private static Duration grace(String text) {
    String expected = "a duration such as PT20S";
    try {
      Duration grace = Duration.parse(text);
      if (grace.isNegative()) {
        throw wrong("shutdown-grace", text, expected);
      }
      return grace;
    } catch (DateTimeParseException e) {
      throw wrong("shutdown-grace", text, expected);
    }
  }

  private static IllegalArgumentException wrong(String key, String value, String expected) {
    return new IllegalArgumentException(
        PREFIX + key + " is \"" + value + "\". Set it to " + expected + ".");
  }
}
