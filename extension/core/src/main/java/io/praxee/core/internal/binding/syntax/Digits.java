package io.praxee.core.internal.binding.syntax;

import java.time.Instant;
import java.time.LocalDate;

/** Writes numbers and moments as ASCII. Each method returns where its text ends. */
final class Digits {
  /** The most bytes that one value takes. */
  static final int LONGEST = 30;

  private static final long YEAR_10000 = 253_402_300_800L;
  private static final int DAY = 86_400;
  private static final int LONGEST_LONG = 19;

  private Digits() {}

  /** Writes a number that is not negative. */
  static int write(long value, byte[] out, int at) {
    int width = 1;
    for (long bound = 10; width < LONGEST_LONG && value >= bound; bound *= 10) {
      width++;
    }
    return padded(value, width, out, at);
  }

  static boolean covers(Instant value) {
    return value.getEpochSecond() >= 0 && value.getEpochSecond() < YEAR_10000;
  }

  /** Writes what {@link Instant#toString()} would, without its formatter. */
  static int write(Instant value, byte[] out, int at) {
    LocalDate date = LocalDate.ofEpochDay(value.getEpochSecond() / DAY);
    int time = (int) (value.getEpochSecond() % DAY);
    pair(date.getYear() / 100, out, at);
    pair(date.getYear() % 100, out, at + 2);
    out[at + 4] = '-';
    pair(date.getMonthValue(), out, at + 5);
    out[at + 7] = '-';
    pair(date.getDayOfMonth(), out, at + 8);
    out[at + 10] = 'T';
    pair(time / 3600, out, at + 11);
    out[at + 13] = ':';
    pair(time / 60 % 60, out, at + 14);
    out[at + 16] = ':';
    pair(time % 60, out, at + 17);
    int end = fraction(value.getNano(), out, at + 19);
    out[end] = 'Z';
    return end + 1;
  }

  private static int fraction(int nanos, byte[] out, int at) {
    if (nanos == 0) {
      return at;
    }
    out[at] = '.';
    if (nanos % 1_000_000 == 0) {
      return padded(nanos / 1_000_000, 3, out, at + 1);
    }
    return nanos % 1000 == 0 ? padded(nanos / 1000, 6, out, at + 1) : padded(nanos, 9, out, at + 1);
  }

  private static void pair(int value, byte[] out, int at) {
    out[at] = (byte) ('0' + value / 10);
    out[at + 1] = (byte) ('0' + value % 10);
  }

  private static int padded(long value, int width, byte[] out, int at) {
    long rest = value;
    for (int i = at + width - 1; i >= at; i--) {
      out[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    return at + width;
  }
}
