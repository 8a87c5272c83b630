package io.praxee.core.internal.reply;

import io.praxee.Body;
import io.praxee.Exchange;
import io.praxee.core.internal.binding.ReplyFormat;
import io.praxee.core.internal.binding.ValueWriter;
import io.praxee.core.internal.binding.write.View;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.stream.Stream;

/** A value that is encoded while it is sent. */
public record StreamedValue(Object value, ValueWriter writer, ReplyFormat syntax, Exchange exchange)
    implements Body {

  /** Returns the value's bytes, or itself if they are too many or it can be read only once. */
  Object heldUpTo(int limit) throws IOException {
    if (writer.consumesValues()) {
      if (value instanceof Stream<?> stream) {
        // It may never be written, as for HEAD.
        exchange.onClose(stream::close);
      }
      return this;
    }
    ReplyBuffer buffer = new ReplyBuffer(limit);
    try {
      writeTo(buffer);
    } catch (IOException | RuntimeException e) {
      if (!buffer.overflowed()) {
        throw e;
      }
    }
    return buffer.overflowed() ? this : buffer.bytes();
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    writer.write(value, View.of(exchange), syntax, out);
  }

  /** Encodes it for a reader that needs the whole. */
  public byte[] whole() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
