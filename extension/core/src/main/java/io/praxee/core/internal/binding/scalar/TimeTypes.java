package io.praxee.core.internal.binding.scalar;

import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.scalar.ScalarType.Description;
import io.praxee.schema.Shape.Scalar.Kind;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates and times in ISO 8601, with the spellings that browsers and URLs give them. */
final class TimeTypes {
  private static final String MOMENT = "2024-03-02T14:30:00Z";
  private static final Pattern YEAR = Pattern.compile("\\d{4}");
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "(\\d{4})-(\\d\\d)-(\\d\\d)[Tt ](\\d\\d):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?"
              + "(?:([Zz])|(?: ?([-+])| {1,2})(\\d\\d(?::?\\d\\d)?))?(?:\\[([\\w/+-]{1,64})])?");
  private static final Map<Class<?>, TemporalQuery<?>> LOCAL =
      Map.of(
          LocalDate.class, LocalDate::from,
          LocalTime.class, LocalTime::from,
          LocalDateTime.class, LocalDateTime::from,
          OffsetTime.class, OffsetTime::from,
          Year.class, Year::from,
          YearMonth.class, YearMonth::from,
          MonthDay.class, MonthDay::from);

  private final ZoneId zone;
  private final Map<Class<?>, Function<ZonedDateTime, Object>> moments =
      Map.of(
          Instant.class,
          ZonedDateTime::toInstant,
          OffsetDateTime.class,
          ZonedDateTime::toOffsetDateTime,
          ZonedDateTime.class,
          moment -> moment,
          Date.class,
          moment -> Date.from(moment.toInstant()));

  TimeTypes(ZoneId zone) {
    this.zone = zone;
  }

  List<ScalarType> all() {
    return List.of(
        moment(Instant.class, Instant::toString),
        moment(OffsetDateTime.class, TimeTypes::withOffset),
        moment(ZonedDateTime.class, moment -> withOffset(moment.toOffsetDateTime())),
        moment(Date.class, date -> instantOf(date).toString()),
        new ScalarType(
            LocalDateTime.class,
            Kind.STRING,
            new Description(
                Cause.EXPECTED_LOCAL_MOMENT.with("2024-03-02T14:30:00"),
                "date-time-local",
                "2024-03-02T14:30:00"),
            TimeTypes::localMoment,
            DateTimeFormatter.ISO_LOCAL_DATE_TIME::format),
        new ScalarType(
            LocalTime.class,
            Kind.STRING,
            new Description(Cause.EXPECTED_TIME.with("14:30:00"), "time-local", "14:30:00"),
            text -> LocalTime.parse(text.strip()),
            DateTimeFormatter.ISO_LOCAL_TIME::format),
        new ScalarType(
            OffsetTime.class,
            Kind.STRING,
            new Description(Cause.EXPECTED_TIME.with("14:30:00+01:00"), "time", "14:30:00+01:00"),
            text -> OffsetTime.parse(text.strip().replace(' ', '+')),
            DateTimeFormatter.ISO_OFFSET_TIME::format),
        ScalarType.text(
            LocalDate.class,
            "date",
            Cause.EXPECTED_DATE,
            "2024-03-02",
            text -> text.length() == 10 ? LocalDate.parse(text) : null),
        ScalarType.text(
            YearMonth.class,
            null,
            Cause.EXPECTED_LIKE,
            "2024-03",
            text -> text.length() == 7 ? YearMonth.parse(text) : null),
        new ScalarType(
            Year.class,
            Kind.STRING,
            new Description(Cause.EXPECTED_LIKE.with("2024"), null, "2024"),
            text -> YEAR.matcher(text.strip()).matches() ? Year.parse(text.strip()) : null,
            DateTimeFormatter.ofPattern("uuuu")::format),
        ScalarType.text(MonthDay.class, null, Cause.EXPECTED_LIKE, "--03-02", MonthDay::parse),
        ScalarType.text(
            Duration.class, "duration", Cause.EXPECTED_DURATION, "PT1H30M", Duration::parse),
        ScalarType.text(Period.class, "duration", Cause.EXPECTED_DURATION, "P1Y2M", Period::parse),
        ScalarType.text(
            ZoneId.class,
            null,
            Cause.EXPECTED_LIKE,
            "Europe/Lisbon",
            text -> ZoneId.of(withSign(text))),
        ScalarType.text(
            ZoneOffset.class,
            null,
            Cause.EXPECTED_LIKE,
            "+05:30",
            text -> ZoneOffset.of(withSign(text))));
  }

  /** RFC 3339 has no offsets with seconds, as regions had before there were time zones. */
  private static String withOffset(OffsetDateTime moment) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
        moment.getOffset().getTotalSeconds() % 60 == 0
            ? moment
            : moment.withOffsetSameInstant(ZoneOffset.UTC));
  }

  private static String withSign(String text) {
    return !text.isEmpty() && Character.isDigit(text.charAt(0))
        ? "+" + text
        : text.replace(' ', '+');
  }

  /** The subclasses in java.sql refuse {@code toInstant()}. */
  @SuppressWarnings("JavaUtilDate")
  private static Instant instantOf(Date date) {
    return Instant.ofEpochMilli(date.getTime());
  }

  private <T> ScalarType moment(Class<T> type, Function<T, String> printer) {
    Function<ZonedDateTime, Object> convert = Objects.requireNonNull(moments.get(type));
    return new ScalarType(
        type,
        Kind.STRING,
        new Description(Cause.EXPECTED_MOMENT.with(MOMENT), "date-time", MOMENT),
        text -> convert.apply(moment(text.strip())),
        printer);
  }

  private ZonedDateTime moment(String text) {
    Matcher parts = DATE_TIME.matcher(text);
    if (!parts.matches()) {
      return ZonedDateTime.parse(
          text, DateTimeFormatter.RFC_1123_DATE_TIME.withResolverStyle(ResolverStyle.STRICT));
    }
    LocalDateTime local = local(parts);
    ZoneId region = parts.group(11) == null ? null : ZoneId.of(parts.group(11));
    if (parts.group(8) == null && parts.group(10) == null) {
      return local.atZone(region == null ? zone : region);
    }
    ZoneOffset offset =
        parts.group(8) != null
            ? ZoneOffset.UTC
            : ZoneOffset.of(Objects.requireNonNullElse(parts.group(9), "+") + parts.group(10));
    return ZonedDateTime.ofInstant(local, offset, region == null ? offset : region);
  }

  private static @Nullable LocalDateTime localMoment(String text) {
    Matcher parts = DATE_TIME.matcher(text.strip());
    return parts.matches()
            && parts.group(8) == null
            && parts.group(10) == null
            && parts.group(11) == null
        ? local(parts)
        : null;
  }

  private static LocalDateTime local(Matcher parts) {
    String fraction = parts.group(7);
    int nanos =
        fraction == null ? 0 : Integer.parseInt(fraction + "0".repeat(9 - fraction.length()));
    return LocalDateTime.of(
        number(parts, 1),
        number(parts, 2),
        number(parts, 3),
        number(parts, 4),
        number(parts, 5),
        number(parts, 6),
        nanos);
  }

  private static int number(Matcher parts, int group) {
    String digits = parts.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  boolean isTemporal(Class<?> type) {
    return LOCAL.containsKey(type) || moments.containsKey(type);
  }

  /** Makes a moment its number of milliseconds since 1970. Other types stay as they are. */
  ScalarType inMillis(ScalarType plain) {
    Function<ZonedDateTime, Object> convert = moments.get(plain.type());
    if (convert == null) {
      return plain;
    }
    return new ScalarType(
        plain.type(),
        Kind.INTEGER,
        new Description(Cause.EXPECTED_LIKE.with("1709389800000"), "int64", "1709389800000"),
        text -> convert.apply(Instant.ofEpochMilli(Long.parseLong(text.strip())).atZone(zone)),
        value -> Long.toString(Instant.from(printable(value)).toEpochMilli()));
  }

  /** Writes a type in a pattern. It is read in that pattern or, failing that, in ISO 8601. */
  ScalarType formatted(ScalarType plain, String pattern, Locale locale) {
    // Strict resolving refuses 30 February, but then "yyyy" needs an era.
    DateTimeFormatter format =
        new DateTimeFormatterBuilder()
            .appendPattern(pattern)
            .parseDefaulting(ChronoField.ERA, 1)
            .toFormatter(locale)
            .withResolverStyle(ResolverStyle.STRICT);
    Function<Object, String> printer = value -> format.format(printable(value));
    String example =
        printer.apply(Objects.requireNonNull(plain.read(plain.example().orElseThrow())));
    return new ScalarType(
        plain.type(),
        Kind.STRING,
        new Description(Cause.EXPECTED_LIKE.with(example), null, example),
        text -> {
          try {
            return valueOf(plain.type(), format.parse(text.strip()));
          } catch (DateTimeException otherwise) {
            return plain.read(text);
          }
        },
        printer::apply);
  }

  private TemporalAccessor printable(Object value) {
    Object moment = value instanceof Date date ? instantOf(date) : value;
    return moment instanceof Instant instant ? instant.atZone(zone) : (TemporalAccessor) moment;
  }

  private Object valueOf(Class<?> type, TemporalAccessor parsed) {
    Function<ZonedDateTime, Object> convert = moments.get(type);
    if (convert == null) {
      return parsed.query(Objects.requireNonNull(LOCAL.get(type)));
    }
    if (parsed.query(TemporalQueries.zone()) != null) {
      return convert.apply(ZonedDateTime.from(parsed));
    }
    boolean hasTime =
        parsed.isSupported(ChronoField.HOUR_OF_AMPM)
            || parsed.isSupported(ChronoField.MINUTE_OF_HOUR);
    return convert.apply(
        hasTime
            ? LocalDateTime.from(parsed).atZone(zone)
            : LocalDate.from(parsed).atStartOfDay(zone));
  }
}
