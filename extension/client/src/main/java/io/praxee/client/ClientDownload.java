package io.praxee.client;

import io.praxee.Body;
import io.praxee.Download;
import io.praxee.Revision;
import io.praxee.core.internal.binding.syntax.Disposition;
import io.praxee.core.internal.binding.syntax.StoredUpload;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A download that a client is receiving. Read it once or close it, or it holds its connection.
 *
 * <pre>{@code
 * ClientDownload.of(manuals.show("setup")).saveTo(Path.of("setup.pdf"));
 * }</pre>
 *
 * <p>The methods of {@link Download} that return a copy let an action pass it on to its own client.
 */
public final class ClientDownload implements Download, AutoCloseable {
  private final Response response;
  private final AtomicBoolean opened = new AtomicBoolean();

  ClientDownload(Response response) {
    this.response = response;
  }

  /**
   * Returns the result of a client's action as what it is.
   *
   * @throws IllegalArgumentException if it came from anywhere else
   */
  public static ClientDownload of(Body download) {
    return ServerSide.narrowed(download, ClientDownload.class);
  }

  /**
   * Returns the name that the server gave, without folders and control characters. It may be empty.
   */
  public String fileName() {
    return Disposition.parse(response.header("Content-Disposition").orElse("")).safeFileName();
  }

  /** Returns the {@code Content-Type}. */
  public String mediaType() {
    return response.mediaType();
  }

  @Override
  public Download mediaType(String mediaType) {
    return forwarded().mediaType(mediaType);
  }

  @Override
  public OptionalLong length() {
    return response.header("Content-Length").stream().mapToLong(Long::parseLong).findFirst();
  }

  /**
   * Returns the content. The caller closes the stream, whose reads fail if it is cut off.
   *
   * @throws IllegalStateException if it has been opened before
   */
  public InputStream open() {
    if (opened.getAndSet(true)) {
      throw new IllegalStateException("A download can be read only once. Call the action again.");
    }
    return response.stream();
  }

  /** Returns the whole content. */
  public byte[] bytes() throws IOException {
    try (InputStream in = open()) {
      return in.readAllBytes();
    }
  }

  /** Copies the content to a file, which is created or replaced whole or not at all. */
  public void saveTo(Path file) throws IOException {
    new StoredUpload("", "", 0, this::open).saveTo(file);
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    try (InputStream in = open()) {
      in.transferTo(out);
    }
  }

  /** Gives up what has not been read. */
  @Override
  public void close() throws IOException {
    response.stream().close();
  }

  @Override
  public Download named(String fileName) {
    return forwarded().named(fileName);
  }

  @Override
  public Download inline() {
    return forwarded().inline();
  }

  @Override
  public Download revision(Revision revision) {
    return forwarded().revision(revision);
  }

  private Download forwarded() {
    Download copy =
        length().isPresent()
            ? Download.of(this::open, length().getAsLong())
            : Download.of(this::open);
    return copy.named(fileName()).mediaType(mediaType());
  }
}
