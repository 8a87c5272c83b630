package io.praxee.core.internal.binding.syntax;

import io.praxee.core.internal.binding.tree.Name;
import io.praxee.core.internal.binding.tree.Sink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes compact JSON straight to UTF-8, through a buffer of bounded size. */
public final class JsonSink implements Sink {
  private static final int SMALLEST = 512;
  private static final int SHORT_TEXT = 8;
  private static final int LARGEST = 32 * 1024;
  private static final int WIDEST_ESCAPE = 6;
  private static final int CHUNK = 1024;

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
    int at = startValue(1);
    buffer[at] = (byte) bracket;
    size = at + 1;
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
    int at = startValue(json.length);
    System.arraycopy(json, 0, buffer, at, json.length);
    size = at + json.length;
    needsComma = false;
  }

  /** Half of a surrogate pair becomes a question mark, as in any encoding by the JDK. */
  @Override
  public void text(String value) throws IOException {
    if (value.length() <= SHORT_TEXT) {
      int at = startValue(SHORT_TEXT + 2);
      if (JsonStrings.copyIfPlainAscii(value, buffer, at + 1)) {
        quote(at, value.length());
        return;
      }
    }
    encode(value.getBytes(StandardCharsets.UTF_8));
  }

  private void encode(byte[] utf8) throws IOException {
    int at = startValue(Math.min(utf8.length, CHUNK) + 2);
    if (utf8.length <= CHUNK && JsonStrings.copyIfPlain(utf8, buffer, at + 1)) {
      quote(at, utf8.length);
      return;
    }
    size = at;
    put('"');
    copyEscaped(utf8);
    put('"');
    needsComma = true;
  }

  /** Ends a value by putting quotes round what was copied. */
  private void quote(int at, int length) {
    buffer[at] = '"';
    buffer[at + length + 1] = '"';
    endValue(at + length + 2);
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

  @Override
  public void instant(Instant value) throws IOException {
    if (Digits.covers(value)) {
      int at = startValue(Digits.LONGEST + 2);
      quote(at, Digits.write(value, buffer, at + 1) - at - 1);
    } else {
      text(value.toString());
    }
  }

  @Override
  public void number(long value) throws IOException {
    if (value < 0) {
      number(Long.toString(value));
    } else {
      int at = startValue(Digits.LONGEST);
      endValue(Digits.write(value, buffer, at));
    }
  }

  @Override
  public void number(String literal) throws IOException {
    int at = startValue(literal.length());
    for (int i = 0; i < literal.length(); i++) {
      buffer[at + i] = (byte) literal.charAt(i);
    }
    endValue(at + literal.length());
  }

  @Override
  public void truth(boolean value) throws IOException {
    number(value ? "true" : "false");
  }

  @Override
  public void nothing() throws IOException {
    number("null");
  }

  /** Makes room for a value, and returns where it goes. Nothing counts as written yet. */
  private int startValue(int length) throws IOException {
    reserve(length + 1);
    buffer[size] = ',';
    return needsComma ? size + 1 : size;
  }

  private void endValue(int end) {
    size = end;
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
