package io.praxee.core.internal.binding.syntax;

import io.praxee.core.internal.binding.tree.Name;
import io.praxee.core.internal.binding.tree.Sink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;

/** Writes compact JSON straight to UTF-8, through a buffer of bounded size. */
public final class JsonSink implements Sink {
  private static final int SMALLEST = 256;
  private static final int LARGEST = 32 * 1024;
  private static final int WIDEST_CHAR = 6;
  private static final int CHUNK = 1024;
  private static final long YEAR_10000 = 253_402_300_800L;
  private static final int DAY = 86_400;

  private final OutputStream out;
  private byte[] buffer;
  private int size;
  private boolean needsComma;

  public JsonSink(OutputStream out, int expectedSize) {
    this.out = out;
    this.buffer = new byte[Math.max(SMALLEST, Math.min(expectedSize, LARGEST))];
  }

  /** Encodes a key for {@link #key(Name)} and for readers. */
  public static Name name(String key) {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try {
      JsonSink sink = new JsonSink(json, 0);
      sink.key(key);
      sink.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Name(key, json.toByteArray());
  }

  /** Writes out what is buffered, and returns a buffer size that would suit such a value. */
  public int finish() throws IOException {
    out.write(buffer, 0, size);
    return size + size / 4 + SMALLEST;
  }

  @Override
  public void beginObject() throws IOException {
    begin('{');
  }

  @Override
  public void endObject() throws IOException {
    end('}');
  }

  @Override
  public void beginList() throws IOException {
    begin('[');
  }

  @Override
  public void endList() throws IOException {
    end(']');
  }

  private void begin(char bracket) throws IOException {
    startValue(1);
    put(bracket);
    needsComma = false;
  }

  private void end(char bracket) throws IOException {
    reserve(1);
    put(bracket);
    needsComma = true;
  }

  @Override
  public void key(String key) throws IOException {
    text(key);
    reserve(1);
    put(':');
    needsComma = false;
  }

  @Override
  public void key(Name name) throws IOException {
    byte[] json = name.json();
    startValue(json.length);
    System.arraycopy(json, 0, buffer, size, json.length);
    size += json.length;
    needsComma = false;
  }

  @Override
  public void text(String value) throws IOException {
    startValue(2);
    put('"');
    int at = 0;
    while (at < value.length()) {
      int end = Math.min(value.length(), at + CHUNK);
      reserve(end - at + 1);
      at = copyPlain(value, at, end);
      if (at < end) {
        at = copyOther(value, at, end);
      }
    }
    put('"');
  }

  /** Copies ASCII that needs no escape, and returns where that ends. */
  private int copyPlain(String value, int from, int end) {
    byte[] bytes = buffer;
    int offset = size - from;
    int at = from;
    for (; at < end; at++) {
      char c = value.charAt(at);
      if (c < ' ' || c > 127 || c == '"' || c == '\\') {
        break;
      }
      bytes[offset + at] = (byte) c;
    }
    size = offset + at;
    return at;
  }

  private int copyOther(String value, int from, int end) throws IOException {
    int at = from;
    while (at < end) {
      reserve(WIDEST_CHAR + 1);
      int c = value.codePointAt(at);
      at += Character.charCount(c);
      if (c < ' '
          || c == '"'
          || c == '\\'
          || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
        escape(c);
      } else if (c < 0x80) {
        put(c);
        break;
      } else {
        utf8(c);
      }
    }
    return at;
  }

  private void utf8(int c) {
    if (c < 0x800) {
      put(0xC0 | (c >> 6));
    } else {
      if (c < 0x10000) {
        put(0xE0 | (c >> 12));
      } else {
        put(0xF0 | (c >> 18));
        put(0x80 | ((c >> 12) & 0x3F));
      }
      put(0x80 | ((c >> 6) & 0x3F));
    }
    put(0x80 | (c & 0x3F));
  }

  private void escape(int c) {
    put('\\');
    int known = "\"\\\b\f\n\r\t".indexOf(c);
    if (known >= 0) {
      put("\"\\bfnrt".charAt(known));
      return;
    }
    put('u');
    for (int shift = 12; shift >= 0; shift -= 4) {
      put(Character.forDigit((c >> shift) & 0xF, 16));
    }
  }

  /** Writes what {@link Instant#toString()} would, without its formatter. */
  @Override
  public void instant(Instant value) throws IOException {
    long seconds = value.getEpochSecond();
    if (seconds < 0 || seconds >= YEAR_10000) {
      text(value.toString());
      return;
    }
    startValue(32);
    LocalDate date = LocalDate.ofEpochDay(seconds / DAY);
    int time = (int) (seconds % DAY);
    field('"', date.getYear(), 4);
    field('-', date.getMonthValue(), 2);
    field('-', date.getDayOfMonth(), 2);
    field('T', time / 3600, 2);
    field(':', time / 60 % 60, 2);
    field(':', time % 60, 2);
    int nanos = value.getNano();
    if (nanos % 1000 != 0) {
      field('.', nanos, 9);
    } else if (nanos % 1_000_000 != 0) {
      field('.', nanos / 1000, 6);
    } else if (nanos != 0) {
      field('.', nanos / 1_000_000, 3);
    }
    put('Z');
    put('"');
  }

  private void field(char before, int value, int width) {
    put(before);
    digits(value, width);
  }

  private void digits(int value, int width) {
    int rest = value;
    for (int i = size + width - 1; i >= size; i--) {
      buffer[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    size += width;
  }

  @Override
  public void number(long value) throws IOException {
    if (value < 0 || value > Integer.MAX_VALUE) {
      number(Long.toString(value));
      return;
    }
    int width = 1;
    for (long bound = 10; value >= bound; bound *= 10) {
      width++;
    }
    startValue(width);
    digits((int) value, width);
  }

  @Override
  public void number(String literal) throws IOException {
    startValue(literal.length());
    copyPlain(literal, 0, literal.length());
  }

  @Override
  public void truth(boolean value) throws IOException {
    number(value ? "true" : "false");
  }

  @Override
  public void nothing() throws IOException {
    number("null");
  }

  private void startValue(int length) throws IOException {
    reserve(length + 1);
    if (needsComma) {
      put(',');
    }
    needsComma = true;
  }

  private void put(int value) {
    buffer[size++] = (byte) value;
  }

  private void reserve(int length) throws IOException {
    if (size + length > buffer.length) {
      makeRoom(length);
    }
  }

  private void makeRoom(int length) throws IOException {
    if (size + length > LARGEST) {
      out.write(buffer, 0, size);
      size = 0;
    }
    if (size + length > buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.max(size + length, Math.min(buffer.length * 2, LARGEST)));
    }
  }
}
