package io.praxee.web;

import io.praxee.Body;
import java.io.IOException;
import java.io.OutputStream;

/**
 * A body whose every write goes to the client at once. It holds the request's thread until it ends.
 *
 * <pre>{@code
 * return ChunkedBody.of(out -> { for (String line : song) out.write(line.getBytes(UTF_8)); });
 * }</pre>
 */
public final class ChunkedBody implements Body {
  private final Body producer;

  private ChunkedBody(Body producer) {
    this.producer = producer;
  }

  /**
   * Wraps what writes the chunks. Once the client has left, a write throws an {@link IOException}.
   */
  public static ChunkedBody of(Body producer) {
    return new ChunkedBody(producer);
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    producer.writeTo(
        new OutputStream() {
          @Override
          public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
            out.flush();
          }

          @Override
          public void flush() throws IOException {
            out.flush();
          }
        });
  }
}
