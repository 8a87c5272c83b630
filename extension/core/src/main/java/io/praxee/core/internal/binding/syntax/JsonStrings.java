package io.praxee.core.internal.binding.syntax;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Finds the bytes that a JSON string must escape: quotes, backslashes and control characters. */
final class JsonStrings {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long HIGH_BITS = EACH_BYTE << 7;

  private JsonStrings() {}

  /** Returns the position of the first such byte in some UTF-8, or the end. */
  static int plainUntil(byte[] utf8, int from, int end) {
    int at = from;
    for (; end - at >= Long.BYTES; at += Long.BYTES) {
      long found = escapes((long) LONGS.get(utf8, at));
      if (found != 0) {
        return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
      }
    }
    while (at < end && (utf8[at] & 0xFF) >= ' ' && utf8[at] != '"' && utf8[at] != '\\') {
      at++;
    }
    return at;
  }

  /** Copies some UTF-8, and tells whether that is all it takes. */
  static boolean copyIfPlain(byte[] utf8, byte[] out, int at) {
    int last = utf8.length - Long.BYTES;
    if (last < 0) {
      System.arraycopy(utf8, 0, out, at, utf8.length);
      return plainUntil(utf8, 0, utf8.length) == utf8.length;
    }
    // The last eight may overlap those before them, which spares a loop over single bytes.
    long found = copyEight(utf8, last, out, at);
    for (int i = 0; i < last; i += Long.BYTES) {
      found |= copyEight(utf8, i, out, at);
    }
    return found == 0;
  }

  private static long copyEight(byte[] utf8, int from, byte[] out, int offset) {
    long eight = (long) LONGS.get(utf8, from);
    LONGS.set(out, offset + from, eight);
    return escapes(eight);
  }

  /** For a few characters this is faster than having them encoded first. */
  static boolean copyIfPlainAscii(String text, byte[] out, int at) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        return false;
      }
      out[at + i] = (byte) c;
    }
    return true;
  }

  private static long escapes(long eight) {
    return below(eight, ' ')
        | below(eight ^ ('"' * EACH_BYTE), 1)
        | below(eight ^ ('\\' * EACH_BYTE), 1);
  }

  /** Sets the high bit of the first byte that is less than the bound, and of none before it. */
  private static long below(long eight, int bound) {
    return (eight - bound * EACH_BYTE) & ~eight & HIGH_BITS;
  }
}
