package io.praxee;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * A further syntax for payloads or replies. A CDI bean adds one by implementing {@link Reader},
 * {@link Writer} or both. It must be thread-safe.
 *
 * <p>A format deals in plain values: {@code Map} with {@code String} keys, {@code List}, {@code
 * String}, {@code Number}, {@code Boolean} and null. Praxee converts and validates them.
 *
 * <pre>{@code
 * @ApplicationScoped
 * public class Csv implements Format.Writer {
 *   public String name() { return "csv"; }
 *   public String mediaType() { return "text/csv"; }
 *   public void write(Object value, OutputStream out) throws IOException { ... }
 * }
 * }</pre>
 */
public interface Format {
  /** Returns the short name, such as {@code csv}, which is also the suffix of paths and types. */
  String name();

  /** Returns the media type. */
  String mediaType();

  /** A format that payloads may come in. */
  interface Reader extends Format {
    /**
     * Parses a body, which is within the limit on size, into a plain value.
     *
     * @param charset the one that the request declares, or UTF-8
     * @throws IllegalArgumentException if the body is malformed, with a message for the client
     */
    @Nullable Object read(byte[] body, Charset charset) throws IOException;
  }

  /** A format that replies may be written in. */
  interface Writer extends Format {
    /** Writes a plain value. The caller closes the stream. */
    void write(@Nullable Object value, OutputStream out) throws IOException;
  }
}
