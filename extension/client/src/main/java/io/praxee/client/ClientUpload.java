package io.praxee.client;

import io.praxee.Upload;
import io.praxee.client.internal.Content;
import io.praxee.core.internal.binding.syntax.StoredUpload;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Makes the files that a client sends.
 *
 * <pre>{@code
 * albums.create(new NewAlbum("Lisbon", ClientUpload.of(Path.of("cover.jpg"))));
 * }</pre>
 */
public final class ClientUpload {
  private ClientUpload() {}

  /** Returns a file under its own name, whose extension gives the media type. It is streamed. */
  public static Upload of(Path file) throws IOException {
    return of(
        file,
        Objects.requireNonNullElse(
            URLConnection.guessContentTypeFromName(file.toString().replace('#', '_')),
            Content.BYTES));
  }

  /** Returns a file under its own name, with that media type. It is streamed. */
  public static Upload of(Path file, String mediaType) throws IOException {
    long size = Files.size(file);
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new IOException(file + " is no file that can be read.");
    }
    return new StoredUpload(
        String.valueOf(file.getFileName()), mediaType, size, () -> Files.newInputStream(file));
  }

  /** Returns bytes as a file. They must not change afterwards. */
  public static Upload of(String fileName, String mediaType, byte[] content) {
    return Content.file(fileName, mediaType, content);
  }
}
