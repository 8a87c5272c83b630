package io.praxee.views.internal.text;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;

/** Says roughly how far apart two moments are. */
public final class TimeWords {
  private static final long HOUR = 60;
  private static final long DAY = 24 * HOUR;
  private static final long MONTH = 30 * DAY;
  private static final long YEAR = 365 * DAY;

  private TimeWords() {}

  public static String between(Instant one, Instant other, boolean withSeconds, Words words) {
    if (one.isAfter(other)) {
      return between(other, one, withSeconds, words);
    }
    long seconds = Duration.between(one, other).toSeconds();
    long minutes = rounded(seconds, 60);
    if (withSeconds && seconds < 60) {
      return underAMinute(seconds, words);
    } else if (minutes == 0) {
      return words.get("time.less-than-a-minute");
    } else if (minutes < 45) {
      return words.get("time.minutes", minutes);
    } else if (minutes < DAY) {
      return words.get("time.about-hours", rounded(minutes, HOUR));
    } else if (minutes < MONTH) {
      return words.get("time.days", minutes < 42 * HOUR ? 1 : rounded(minutes, DAY));
    } else if (minutes < YEAR) {
      return words.get(
          minutes < 2 * MONTH ? "time.about-months" : "time.months", rounded(minutes, MONTH));
    }
    return years(Math.max(YEAR, minutes - (leapDaysUpTo(other) - leapDaysUpTo(one)) * DAY), words);
  }

  private static String underAMinute(long seconds, Words words) {
    if (seconds < 20) {
      return words.get("time.less-than-seconds", seconds < 5 ? 5 : seconds < 10 ? 10 : 20);
    }
    return words.get(seconds < 40 ? "time.half-a-minute" : "time.less-than-a-minute");
  }

  private static String years(long minutes, Words words) {
    long quarter = minutes % YEAR / (YEAR / 4);
    return quarter == 3
        ? words.get("time.almost-years", minutes / YEAR + 1)
        : words.get(quarter == 0 ? "time.about-years" : "time.over-years", minutes / YEAR);
  }

  private static long leapDaysUpTo(Instant moment) {
    long year = moment.atOffset(ZoneOffset.UTC).minusMonths(2).getYear();
    return year / 4 - year / 100 + year / 400;
  }

  private static long rounded(long amount, long unit) {
    return (amount + unit / 2) / unit;
  }
}
