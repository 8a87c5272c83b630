package io.praxee.core.internal.download;

import io.praxee.core.internal.http.HeaderValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bytes from one position to another, both included. */
record ByteRange(long first, long last) {
  private static final String UNIT = "bytes=";
  private static final Pattern SPEC = Pattern.compile("(\\d*)-(\\d*)");
  private static final int DIGITS_OF_A_LONG = 18;

  long length() {
    return last - first + 1;
  }

  String contentRange(long size) {
    return "bytes " + first + "-" + last + "/" + size;
  }

  /**
   * Reads a {@code Range} header. Ranges that overlap are joined, so that no byte is sent twice.
   *
   * @return nothing if the header is to be ignored, and an empty list if it cannot be satisfied
   */
  static Optional<List<ByteRange>> parse(String header, long size, int most) {
    if (size <= 0 || !header.regionMatches(true, 0, UNIT, 0, UNIT.length())) {
      return Optional.empty();
    }
    List<String> specs = HeaderValues.split(header.substring(UNIT.length()), ',');
    if (specs.isEmpty() || specs.size() > most) {
      return Optional.empty();
    }
    List<ByteRange> ranges = new ArrayList<>();
    for (String spec : specs) {
      Matcher parts = SPEC.matcher(spec);
      if (!parts.matches() || spec.equals("-")) {
        return Optional.empty();
      }
      boolean suffix = parts.group(1).isEmpty();
      long first = suffix ? Math.max(0, size - position(parts.group(2))) : position(parts.group(1));
      long last = suffix || parts.group(2).isEmpty() ? Long.MAX_VALUE : position(parts.group(2));
      if (last < first) {
        return Optional.empty();
      }
      if (first < size) {
        ranges.add(new ByteRange(first, Math.min(last, size - 1)));
      }
    }
    List<ByteRange> joined = joined(ranges);
    return Optional.of(joined.size() < ranges.size() ? joined : ranges);
  }

  /** Returns the same bytes in ascending order. */
  static List<ByteRange> joined(List<ByteRange> ranges) {
    List<ByteRange> joined = new ArrayList<>();
    for (ByteRange next :
        ranges.stream().sorted(Comparator.comparingLong(ByteRange::first)).toList()) {
      int end = joined.size() - 1;
      if (end >= 0 && next.first <= joined.get(end).last) {
        joined.set(
            end, new ByteRange(joined.get(end).first, Math.max(joined.get(end).last, next.last)));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }

  private static long position(String digits) {
    int start = 0;
    while (start < digits.length() - 1 && digits.charAt(start) == '0') {
      start++;
    }
    return digits.length() - start > DIGITS_OF_A_LONG
        ? Long.MAX_VALUE
        : Long.parseLong(digits, start, digits.length(), 10);
  }
}
