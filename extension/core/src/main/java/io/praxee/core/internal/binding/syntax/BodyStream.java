package io.praxee.core.internal.binding.syntax;

import io.praxee.core.internal.binding.fault.Cause;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A request's body, held to a size. A client that stops sending is refused, not a failure. */
public final class BodyStream {
  private static final int FIRST_BUFFER = 64 * 1024;

  private final InputStream in;
  private final long declared;
  private final long limit;
  private long count;

  /** The declared length is negative if it is unknown. */
  public BodyStream(InputStream in, long declared, long limit) {

    this.in = in;
    this.declared = declared;
    this.limit = limit;
  }

  /** Reads some bytes, and returns how many, or -1 at the end. */
  public int read(byte[] buffer, int from, int length) {
    int read;
    try {
      read = in.read(buffer, from, length);
    } catch (IOException broken) {
      throw Cause.BODY_ENDS_EARLY.refusal();
    }
    count += Math.max(read, 0);
    if (count > limit) {
      throw Cause.BODY_TOO_LARGE.refusal(limit);
    }
    if (read < 0 && count < declared) {
      throw Cause.BODY_ENDS_EARLY.refusal();
    }
    return read;
  }

  /** Reads it all. Memory is taken as bytes arrive, not as the client announces them. */
  public byte[] readAll() {
    byte[] bytes = new byte[(int) (declared < 0 ? 1024 : Math.min(declared, FIRST_BUFFER))];
    byte[] probe = new byte[1];
    int size = 0;
    while (true) {
      boolean full = size == bytes.length;
      int read = full ? read(probe, 0, 1) : read(bytes, size, bytes.length - size);
      if (read < 0) {
        return full ? bytes : Arrays.copyOf(bytes, size);
      }
      if (full && read > 0) {
        bytes =
            Arrays.copyOf(
                bytes, (int) Math.min(size * 2L + 1024, declared > size ? declared : limit));
        bytes[size] = probe[0];
      }
      size += read;
    }
  }
}
