package io.praxee.sample.app.store;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the rows of RFC 4180. */
final class Csv {
  private static final Pattern FORMULA = Pattern.compile("[\t\r]|\\s*[=+@-]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

  private Csv() {}

  static String row(String... cells) {
    return Stream.of(cells).map(Csv::cell).collect(Collectors.joining(",", "", "\r\n"));
  }

  /** The apostrophe keeps a spreadsheet from running the text as a formula. */
  private static String cell(String text) {
    String plain = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(plain).find() ? '"' + plain.replace("\"", "\"\"") + '"' : plain;
  }
}
