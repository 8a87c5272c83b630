package io.praxee.embedded.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Lends one request its streams. Grizzly gives them to another request afterwards, whose bytes a
 * thread that comes late must neither read nor add to.
 */
final class Lease {
  private volatile boolean ended;

  void end() {
    ended = true;
  }

  InputStream lend(InputStream in) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        return whileLent(in).read();
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        return whileLent(in).read(bytes, offset, length);
      }

      @Override
      public int available() throws IOException {
        return whileLent(in).available();
      }
    };
  }

  OutputStream lend(OutputStream out) {
    return new OutputStream() {
      @Override
      public void write(int oneByte) throws IOException {
        whileLent(out).write(oneByte);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        whileLent(out).write(bytes, offset, length);
      }

      @Override
      public void flush() throws IOException {
        whileLent(out).flush();
      }

      @Override
      public void close() throws IOException {
        if (!ended) {
          out.close();
        }
      }
    };
  }

  private <T> T whileLent(T stream) throws IOException {
    if (ended) {
      throw new IOException("The request has ended.");
    }
    return stream;
  }
}
