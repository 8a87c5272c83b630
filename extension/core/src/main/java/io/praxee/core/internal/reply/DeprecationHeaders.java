package io.praxee.core.internal.reply;

import io.praxee.Deprecation;
import io.praxee.core.internal.contract.ActionDraft;
import io.praxee.core.internal.http.HeaderLine;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The headers of RFC 9745 and RFC 8594 that a {@link Deprecation} stands for. */
final class DeprecationHeaders {
  private static final DateTimeFormatter HTTP_DATE =
      DateTimeFormatter.ofPattern("EEE, dd MMM yyyy '00:00:00 GMT'", Locale.US);

  private DeprecationHeaders() {}

  static List<HeaderLine> of(ActionDraft action) {
    Deprecation deprecation = action.annotation(Deprecation.class).orElse(null);
    if (deprecation == null) {
      return List.of();
    }
    List<HeaderLine> lines = new ArrayList<>();
    try {
      LocalDate since = LocalDate.parse(deprecation.since());
      lines.add(
          new HeaderLine("Deprecation", "@" + since.atStartOfDay().toEpochSecond(ZoneOffset.UTC)));
      if (!deprecation.sunset().isEmpty()) {
        LocalDate sunset = LocalDate.parse(deprecation.sunset());
        lines.add(new HeaderLine("Sunset", HTTP_DATE.format(sunset)));
        if (sunset.isBefore(since)) {
          action.mistake(
              "its sunset is before its deprecation. Swap or correct the days in @Deprecation.");
        }
      }
    } catch (DateTimeParseException e) {
      action.mistake(
          "@Deprecation has \""
              + e.getParsedString()
              + "\", which is no day. Write one like 2026-01-31.");
    }
    if (!deprecation.link().isEmpty()) {
      lines.add(new HeaderLine("Link", "<" + deprecation.link() + ">; rel=\"deprecation\""));
    }
    return List.copyOf(lines);
  }
}
