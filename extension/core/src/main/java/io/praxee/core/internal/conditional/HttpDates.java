package io.praxee.core.internal.conditional;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The dates of HTTP headers. */
public final class HttpDates {
  private static final DateTimeFormatter FIXED = pattern("EEE, dd MMM uuuu HH:mm:ss 'GMT'");
  private static final List<DateTimeFormatter> READ =
      List.of(
          FIXED,
          pattern("EEE MMM ppd HH:mm:ss uuuu"),
          // Undertow makes one space of the two before a single digit.
          pattern("EEE MMM d HH:mm:ss uuuu"),
          new DateTimeFormatterBuilder()
              .appendPattern("EEEE, dd-MMM-")
              .appendValueReduced(ChronoField.YEAR, 2, 2, 1970)
              .appendPattern(" HH:mm:ss 'GMT'")
              .toFormatter(Locale.US)
              .withZone(ZoneOffset.UTC));

  private HttpDates() {}

  public static String format(Instant time) {
    return FIXED.format(time);
  }

  /** Reads any of the three forms. It is empty for anything else, which a server has to ignore. */
  public static Optional<Instant> parse(String text) {
    return READ.stream().flatMap(form -> parse(text.strip(), form).stream()).findFirst();
  }

  private static Optional<Instant> parse(String text, DateTimeFormatter form) {
    try {
      return Optional.of(form.withResolverStyle(ResolverStyle.STRICT).parse(text, Instant::from));
    } catch (DateTimeException otherForm) {
      return Optional.empty();
    }
  }

  private static DateTimeFormatter pattern(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).withZone(ZoneOffset.UTC);
  }
}
