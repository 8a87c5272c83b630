package io.praxee;

import io.praxee.internal.Content;
import io.praxee.internal.Downloadable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A file for the client. Praxee adds its name, type and validators, and answers {@code HEAD},
 * conditional requests and ranges. It is immutable, and nothing is opened until it is sent.
 *
 * <pre>{@code
 * public Download manual(String name) {
 *   return Download.within(manuals, name).inline();
 * }
 * }</pre>
 */
public interface Download extends Body {
  /** Sends bytes, which must not change afterwards. */
  static Download of(byte[] content) {
    return Downloadable.of(new Content.Bytes(content), "");
  }

  /** Sends a file under its own name, or 404 if there is none. Never pass a client's name here. */
  static Download of(Path file) {
    return Downloadable.of(new Content.File(file), Objects.toString(file.getFileName(), ""));
  }

  /** Sends a stream of unknown length, which allows no ranges. */
  static Download of(Source source) {
    return Downloadable.of(new Content.Stream(source, -1), "");
  }

  /** Sends a stream of that many bytes. */
  static Download of(Source source, long length) {
    if (length < 0) {
      throw new IllegalArgumentException("A download cannot have " + length + " bytes.");
    }
    return Downloadable.of(new Content.Stream(source, length), "");
  }

  /**
   * Sends the file that a client named, which may be in a subfolder. The answer is 404 if there is
   * none, or if the name leads out of the folder in any way, a symbolic link included.
   */
  static Download within(Path folder, String name) {
    return Downloadable.of(
        new Content.Within(folder, name), name.substring(name.lastIndexOf('/') + 1));
  }

  /** Returns a copy that the client saves under that name, whose extension gives the media type. */
  Download named(String fileName);

  /** Returns a copy that a browser shows. By default it is saved as an attachment. */
  Download inline();

  /** Returns a copy with that media type, in place of the extension's. */
  Download mediaType(String mediaType);

  /**
   * Returns a copy with those validators. By default a file has them from its size and time, bytes
   * from their digest, and a stream has none.
   */
  Download revision(Revision revision);

  /** Opens content. */
  @FunctionalInterface
  interface Source {
    /** Returns the stream, which Praxee closes. It is called at most once, after the action. */
    InputStream open() throws IOException;
  }
}
