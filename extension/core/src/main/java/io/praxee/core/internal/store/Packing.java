package io.praxee.core.internal.store;

import io.praxee.Reply;
import java.util.ArrayList;
import java.util.List;

/** Packs texts into one stored value: the format's version, then each text after its length. */
public final class Packing {
  private static final String VERSION = "1;";

  private Packing() {}

  public static String pack(List<String> texts) {
    StringBuilder value = new StringBuilder(VERSION);
    texts.forEach(text -> value.append(text.length()).append(':').append(text));
    return value.toString();
  }

  /** Refuses a value that a later release wrote, as during a rolling upgrade. */
  public static List<String> unpack(String value) {
    if (!value.startsWith(VERSION)) {
      throw Reply.serviceUnavailable()
          .header("Retry-After", "1")
          .detail("This server is older than the one that began the request. Try again.")
          .toException();
    }
    List<String> texts = new ArrayList<>();
    int at = VERSION.length();
    while (at < value.length()) {
      int start = value.indexOf(':', at) + 1;
      int end = start + Integer.parseInt(value, at, start - 1, 10);
      texts.add(value.substring(start, end));
      at = end;
    }
    return texts;
  }
}
