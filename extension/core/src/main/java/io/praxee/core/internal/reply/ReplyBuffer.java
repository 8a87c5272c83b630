package io.praxee.core.internal.reply;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Holds a body up to a limit. A body that comes in one piece is copied only once. */
final class ReplyBuffer extends OutputStream {
  private static final byte[] EMPTY = {};

  private final int limit;
  private byte[] bytes = EMPTY;
  private int size;
  private boolean overflowed;

  ReplyBuffer(int limit) {
    this.limit = limit;
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] more, int offset, int length) throws IOException {
    if (length > limit - size) {
      overflowed = true;
      throw new IOException("The body is too large to hold.");
    }
    if (size == 0) {
      bytes = Arrays.copyOfRange(more, offset, offset + length);
    } else {
      if (length > bytes.length - size) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(limit, 2L * (size + length)));
      }
      System.arraycopy(more, offset, bytes, size, length);
    }
    size += length;
  }

  /** Is a flag and no exception type, as a format may wrap what its stream throws. */
  boolean overflowed() {
    return overflowed;
  }

  byte[] bytes() {
    return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
  }
}
