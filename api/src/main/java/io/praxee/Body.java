package io.praxee;

import java.io.IOException;
import java.io.OutputStream;
import java.util.OptionalLong;

/**
 * A response body that writes its own bytes, once status and headers have been sent. It is not
 * called for a {@code HEAD} request.
 *
 * <pre>{@code
 * public Body export() { return out -> report.writeCsv(out); }
 * }</pre>
 */
@FunctionalInterface
public interface Body {
  /** Writes the body. The caller closes the stream. */
  void writeTo(OutputStream out) throws IOException;

  /** Returns the number of bytes, if it is known beforehand. */
  default OptionalLong length() {
    return OptionalLong.empty();
  }
}
