package io.praxee;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * A file that the client sent: a part of a multipart payload or, as the type of the payload itself,
 * the whole body. It can be read until the request ends, when it is deleted. {@code @Size} limits
 * its bytes.
 *
 * <pre>{@code
 * record NewPhoto(String caption, @Size(max = 5_000_000) Upload file) {}
 *
 * photo.file().saveTo(folder.resolve(id + ".jpg"));
 * }</pre>
 */
public interface Upload {
  /**
   * Returns the name that the client gave, without folders and control characters. It may be empty,
   * and two uploads may share it.
   */
  String fileName();

  /** Returns the media type that the client claims, or {@code application/octet-stream}. */
  String mediaType();

  /** Returns the number of bytes. */
  long size();

  /** Opens the content from its start. The caller closes the stream. */
  InputStream open() throws IOException;

  /** Returns the whole content. */
  byte[] bytes() throws IOException;

  /** Copies the content to a file, which is created or replaced whole or not at all. */
  void saveTo(Path file) throws IOException;
}
