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
      long eight = (long) LONGS.get(utf8, at);
      long found =
          below(eight, ' ')
              | below(eight ^ ('"' * EACH_BYTE), 1)
              | below(eight ^ ('\\' * EACH_BYTE), 1);
      if (found != 0) {
        return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
      }
    }
    while (at < end && (utf8[at] & 0xFF) >= ' ' && utf8[at] != '"' && utf8[at] != '\\') {
      at++;
    }
    return at;
  }

  /** Sets the high bit of the first byte that is less than the bound, and of none before it. */
  private static long below(long eight, int bound) {
    return (eight - bound * EACH_BYTE) & ~eight & HIGH_BITS;
  }
}
