package io.praxee.views;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Dates and times in forms. A moment is shown in the zone in which it will be read again. */
final class Moments {
  private Moments() {}

  /** Returns the value of an input of that type. */
  static @Nullable String text(Field field, String type) {
    TemporalAccessor local = local(field);
    if (local == null) {
      return field.text();
    }
    return switch (type) {
      case "date" -> LocalDate.from(local).toString();
      case "month" -> YearMonth.from(local).toString();
      case "time" -> LocalTime.from(local).truncatedTo(ChronoUnit.MILLIS).toString();
      default -> LocalDateTime.from(local).truncatedTo(ChronoUnit.MILLIS).toString();
    };
  }

  /** Returns a select for each part, named {@code field[year]} and so on. */
  static Tag selects(Field field, Map<ChronoField, Choices> parts) {
    TemporalAccessor local = local(field);
    Tag group = Tag.of("span").attr("role", "group").attr("aria-label", field.label());
    boolean first = true;
    for (Map.Entry<ChronoField, Choices> part : parts.entrySet()) {
      // MONTH_OF_YEAR is "month".
      String key = part.getKey().name().split("_", 2)[0].toLowerCase(Locale.ROOT);
      List<String> chosen =
          local != null
              ? List.of(String.valueOf(local.get(part.getKey())))
              : field.child(key).texts();
      group =
          group.add(
              Tag.of("select")
                  .attr("id", first ? field.id() : field.idOf(key))
                  .attr("name", field.name() + "[" + key + "]")
                  .attr("aria-label", field.form().label(key))
                  .attr("required", field.required())
                  .add(part.getValue().options(String::valueOf, chosen, true)));
      first = false;
    }
    return Controls.withErrors(group, field);
  }

  static Map<ChronoField, Choices> date(Field field, int firstYear, int lastYear) {
    // A year outside the range would be lost when the form is sent.
    int year = yearOf(field).orElse(firstYear);
    Map<ChronoField, Choices> parts = new LinkedHashMap<>();
    Set<Object> years =
        new LinkedHashSet<>(
            Choices.range(firstYear, lastYear).all().stream().map(Choices.Choice::value).toList());
    years.add(year);
    parts.put(ChronoField.YEAR, Choices.of(years));
    parts.put(ChronoField.MONTH_OF_YEAR, Choices.months(field.form().composer.search.locale()));
    parts.put(ChronoField.DAY_OF_MONTH, Choices.range(1, 31));
    return parts;
  }

  static Map<ChronoField, Choices> nearDate(Field field) {
    int year = yearOf(field).orElseGet(() -> Year.now(field.form().composer.site.zone).getValue());
    return date(field, year - 5, year + 5);
  }

  static Map<ChronoField, Choices> withTime(Map<ChronoField, Choices> date, boolean withSeconds) {
    Map<ChronoField, Choices> parts = new LinkedHashMap<>(date);
    parts.put(ChronoField.HOUR_OF_DAY, twoDigits(24));
    parts.put(ChronoField.MINUTE_OF_HOUR, twoDigits(60));
    if (withSeconds) {
      parts.put(ChronoField.SECOND_OF_MINUTE, twoDigits(60));
    }
    return parts;
  }

  private static Choices twoDigits(int count) {
    return Choices.of(
        IntStream.range(0, count).boxed().toList(),
        value -> value,
        value -> (value < 10 ? "0" : "") + value);
  }

  private static Optional<Integer> yearOf(Field field) {
    TemporalAccessor local = local(field);
    return local != null
        ? Optional.of(local.get(ChronoField.YEAR))
        : field.child("year").texts().stream()
            .filter(text -> text.matches("\\d{4}"))
            .map(Integer::valueOf)
            .findFirst();
  }

  private static @Nullable TemporalAccessor local(Field field) {
    ZoneId zone = field.form().composer.site.zone;
    Object value =
        field.value() instanceof java.sql.Date day
            ? day.toLocalDate()
            : field.value() instanceof java.sql.Time time
                ? time.toLocalTime()
                : field.value() instanceof Date date ? date.toInstant() : field.value();
    if (value instanceof TemporalAccessor moment) {
      return moment.isSupported(ChronoField.INSTANT_SECONDS)
          ? Instant.from(moment).atZone(zone)
          : moment;
    }
    return null;
  }
}
