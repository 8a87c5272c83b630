package io.praxee.web.internal.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A browser, as {@code User-Agent} names it.
 *
 * @param name one of {@link #NAMES}
 * @param version its major and minor version as one number
 */
record Browser(String name, long version) {
  static final List<String> NAMES = List.of("chrome", "edge", "firefox", "ie", "opera", "safari");

  private static final String VERSION = "([0-9]{1,6})(?:[._]([0-9]{1,6}))?";
  private static final Pattern NUMBER = Pattern.compile(VERSION);
  private static final Pattern CRAWLER =
      Pattern.compile("(?i)bot[/;)-]|crawl|spider|lighthouse|\\+https?:");

  // Each browser also names those that it descends from, so the order matters. On iOS all are
  // Safari
  // inside, at the system's version.
  private static final List<Map.Entry<String, Pattern>> SIGNS =
      List.of(
          sign("safari", "\\b(?:iPhone|CPU) OS (?=.{0,200}(?:Cri|Fx|Edg|OP)iOS/)"),
          sign("ie", "\\bMSIE "),
          sign("ie", "\\bTrident/.{0,200}?rv:"),
          sign("edge", "\\bEdg[eA]?/"),
          sign("opera", "\\bOPR/"),
          sign("opera", "^Opera/.{0,200}?Version/"),
          sign("firefox", "\\bFirefox/"),
          sign("chrome", "Chrom(?:e|ium)/"),
          sign("safari", "\\bVersion/(?=.{0,200}Safari/)"));

  private static Map.Entry<String, Pattern> sign(String name, String before) {
    return Map.entry(name, Pattern.compile(before + VERSION));
  }

  /** Is empty for a crawler, and for any client that is none of the browsers. */
  static Optional<Browser> of(String userAgent) {
    if (!CRAWLER.matcher(userAgent).find()) {
      for (Map.Entry<String, Pattern> sign : SIGNS) {
        Matcher found = sign.getValue().matcher(userAgent);
        if (found.find()) {
          return Optional.of(new Browser(sign.getKey(), version(found)));
        }
      }
    }
    return Optional.empty();
  }

  static OptionalLong version(String text) {
    Matcher number = NUMBER.matcher(text);
    return number.matches() ? OptionalLong.of(version(number)) : OptionalLong.empty();
  }

  private static long version(Matcher number) {
    return Long.parseLong(number.group(1)) * 1_000_000
        + (number.group(2) == null ? 0 : Long.parseLong(number.group(2)));
  }
}
