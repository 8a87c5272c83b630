package io.praxee.core.internal.binding.syntax;

import io.praxee.core.internal.binding.tree.Name;
import io.praxee.core.internal.binding.tree.Sink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes compact JSON straight to UTF-8, through a buffer of bounded size. */
public final class JsonSink implements Sink {
  private static final int SMALLEST = 512;
  private static final int SHORT_TEXT = 16;
  private static final int LARGEST = 32 * 1024;
  private static final int WIDEST_ESCAPE = 6;
  private static final int CHUNK = 1024;
  private static final long YEAR_10000 = 253_402_300_800L;
  private static final int DAY = 86_400;

  /** Each thread's last buffer. It holds no class of ours, so it pins no class loader. */
  private static final ThreadLocal<byte @Nullable []> SPARE = new ThreadLocal<>();

  private final OutputStream out;
  private byte[] buffer;
  private int size;
  private boolean needsComma;

  public JsonSink(OutputStream out) {
    byte[] spare = SPARE.get();
    // Taken, as a getter may write JSON of its own meanwhile.
    SPARE.set(null);
    this.out = out;
    this.buffer = spare == null ? new byte[SMALLEST] : spare;
  }

  /** Encodes a key for {@link #key(Name)} and for readers. */
  public static Name name(String key) {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try {
      JsonSink sink = new JsonSink(json);
      sink.key(key);
      sink.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Name(key, json.toByteArray());
  }

  /** Writes out what is buffered. The sink must not be used again. */
  public void finish() throws IOException {
    out.write(buffer, 0, size);
    if (buffer.length <= LARGEST) {
      SPARE.set(buffer);
    }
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

  /** Half of a surrogate pair becomes a question mark, as in any encoding by the JDK. */
  @Override
  public void text(String value) throws IOException {
    startValue(SHORT_TEXT + 2);
    put('"');
    if (value.length() > SHORT_TEXT || !copyIfPlainAscii(value)) {
      copyEscaped(value.getBytes(StandardCharsets.UTF_8));
    }
    put('"');
  }

  /** For a few characters this is faster than having them encoded. */
  private boolean copyIfPlainAscii(String value) {
    byte[] bytes = buffer;
    int start = size;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        return false;
      }
      bytes[start + i] = (byte) c;
    }
    size = start + value.length();
    return true;
  }

  private void copyEscaped(byte[] utf8) throws IOException {
    int at = 0;
    while (at < utf8.length) {
      int end = Math.min(utf8.length, at + CHUNK);
      reserve(end - at + WIDEST_ESCAPE + 1);
      at = copyPlain(utf8, at, end);
      if (at < end) {
        escape(utf8[at++]);
      }
    }
  }

  /** Copies the bytes that need no escape, and returns where they end. */
  private int copyPlain(byte[] utf8, int from, int end) {
    int plain = JsonStrings.plainUntil(utf8, from, end);
    System.arraycopy(utf8, from, buffer, size, plain - from);
    size += plain - from;
    return plain;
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
    put('"');
    pair(date.getYear() / 100);
    pair(date.getYear() % 100);
    put('-');
    pair(date.getMonthValue());
    put('-');
    pair(date.getDayOfMonth());
    put('T');
    pair(time / 3600);
    put(':');
    pair(time / 60 % 60);
    put(':');
    pair(time % 60);
    int nanos = value.getNano();
    if (nanos % 1000 != 0) {
      fraction(nanos, 9);
    } else if (nanos % 1_000_000 != 0) {
      fraction(nanos / 1000, 6);
    } else if (nanos != 0) {
      fraction(nanos / 1_000_000, 3);
    }
    put('Z');
    put('"');
  }

  private void pair(int value) {
    put('0' + value / 10);
    put('0' + value % 10);
  }

  private void fraction(int value, int width) {
    put('.');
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
    for (int i = 0; i < literal.length(); i++) {
      put(literal.charAt(i));
    }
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
