package io.praxee.core.internal.binding.constraint;

import io.praxee.core.internal.binding.fault.Cause;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import java.lang.annotation.Annotation;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** The constraints that compare with now, in the JVM's time zone as Jakarta Validation has it. */
final class TimeChecks {
  @SuppressWarnings("JavaUtilDate")
  private static final Map<Class<?>, ToIntFunction<Object>> AGAINST_NOW =
      Map.ofEntries(
          against(Instant.class, Instant::now, Instant::compareTo),
          against(Date.class, clock -> Date.from(clock.instant()), Date::compareTo),
          against(OffsetDateTime.class, OffsetDateTime::now, OffsetDateTime::compareTo),
          against(ZonedDateTime.class, ZonedDateTime::now, ZonedDateTime::compareTo),
          against(LocalDateTime.class, LocalDateTime::now, LocalDateTime::compareTo),
          against(LocalDate.class, LocalDate::now, LocalDate::compareTo),
          against(LocalTime.class, LocalTime::now, LocalTime::compareTo),
          against(OffsetTime.class, OffsetTime::now, OffsetTime::compareTo),
          against(Year.class, Year::now, Year::compareTo),
          against(YearMonth.class, YearMonth::now, YearMonth::compareTo),
          against(MonthDay.class, MonthDay::now, MonthDay::compareTo));

  private TimeChecks() {}

  static List<Check> compile(Annotation constraint, Class<?> type) {
    ToIntFunction<Object> order = AGAINST_NOW.get(type);
    if (order == null) {
      return List.of();
    }
    if (constraint instanceof Past) {
      return List.of(new Check(value -> order.applyAsInt(value) < 0, Cause.PAST.with()));
    }
    if (constraint instanceof PastOrPresent) {
      return List.of(
          new Check(value -> order.applyAsInt(value) <= 0, Cause.PAST_OR_PRESENT.with()));
    }
    if (constraint instanceof Future) {
      return List.of(new Check(value -> order.applyAsInt(value) > 0, Cause.FUTURE.with()));
    }
    if (constraint instanceof FutureOrPresent) {
      return List.of(
          new Check(value -> order.applyAsInt(value) >= 0, Cause.FUTURE_OR_PRESENT.with()));
    }
    return List.of();
  }

  private static <T> Map.Entry<Class<?>, ToIntFunction<Object>> against(
      Class<T> type, Function<Clock, T> now, Comparator<T> order) {
    return Map.entry(
        type,
        value -> order.compare(type.cast(value), now.apply(Clock.system(ZoneId.systemDefault()))));
  }
}
