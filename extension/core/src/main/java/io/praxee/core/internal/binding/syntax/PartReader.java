package io.praxee.core.internal.binding.syntax;

import io.praxee.core.internal.binding.fault.Cause;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Finds the parts of a multipart body as it streams by, in a buffer of fixed size. */
final class PartReader {
  private final BodyStream body;
  private final byte[] delimiter;
  private final byte[] buffer = new byte[32 * 1024];

  /** By the byte where a delimiter would end: how far on the next one can start (Horspool). */
  private final int[] skips = new int[256];

  private int at;
  private int end;

  PartReader(BodyStream body, String boundary) {
    this.body = body;
    this.delimiter = ("\r\n--" + boundary).getBytes(StandardCharsets.ISO_8859_1);
    Arrays.fill(skips, delimiter.length);
    for (int i = 0; i < delimiter.length - 1; i++) {
      skips[delimiter[i] & 0xFF] = delimiter.length - 1 - i;
    }
    // The first boundary needs no line break before it.
    buffer[end++] = '\r';
    buffer[end++] = '\n';
  }

  /** Passes on the bytes before the next boundary, and tells whether a part follows that. */
  boolean content(Content content) {
    while (true) {
      int last = end - delimiter.length;
      int found = at;
      while (found <= last && !isDelimiterAt(found)) {
        found += skips[buffer[found + delimiter.length - 1] & 0xFF];
      }
      content.accept(buffer, at, found - at);
      at = found;
      if (found <= last) {
        at += delimiter.length;
        return afterBoundary();
      }
      fill();
    }
  }

  private boolean isDelimiterAt(int from) {
    return buffer[from] == '\r'
        && Arrays.equals(buffer, from, from + delimiter.length, delimiter, 0, delimiter.length);
  }

  private boolean afterBoundary() {
    int next = next();
    if (next == '-' && next() == '-') {
      return false;
    }
    while (next == ' ' || next == '\t') {
      next = next();
    }
    if (next != '\r' || next() != '\n') {
      throw Cause.MULTIPART_SYNTAX.refusal();
    }
    return true;
  }

  /** Reads a part's headers, under names in lower case. */
  Map<String, String> headers(int limit) {
    ByteArrayOutputStream block = new ByteArrayOutputStream();
    int lastFour = 0x0D0A;
    while (lastFour != 0x0D0A0D0A) {
      if (block.size() == limit) {
        throw Cause.PART_HEADERS_TOO_LONG.refusal(limit);
      }
      int next = next();
      block.write(next);
      lastFour = (lastFour << 8) | next;
    }
    String text = Charsets.decode(block.toByteArray(), 0, block.size(), StandardCharsets.UTF_8);
    Map<String, String> headers = new HashMap<>();
    for (String line : text.replace("\r\n ", " ").replace("\r\n\t", " ").split("\r\n", -1)) {
      int colon = line.indexOf(':');
      if (colon > 0) {
        headers.putIfAbsent(
            line.substring(0, colon).strip().toLowerCase(Locale.ROOT),
            line.substring(colon + 1).strip());
      } else if (!line.isEmpty()) {
        throw Cause.MULTIPART_SYNTAX.refusal();
      }
    }
    return headers;
  }

  private int next() {
    while (at == end) {
      fill();
    }
    return buffer[at++] & 0xFF;
  }

  private void fill() {
    System.arraycopy(buffer, at, buffer, 0, end - at);
    end -= at;
    at = 0;
    int read = body.read(buffer, end, buffer.length - end);
    if (read < 0) {
      throw Cause.MULTIPART_SYNTAX.refusal();
    }
    end += read;
  }

  /** Receives a part's bytes. */
  interface Content {
    void accept(byte[] bytes, int from, int length);
  }
}
