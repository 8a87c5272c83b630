package io.praxee.core.internal.download;

import io.praxee.Download;
import io.praxee.Revision;
import io.praxee.core.internal.support.Digests;
import io.praxee.internal.Content;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The content of a download while its request lasts. */
final class OpenContent {
  private static final int BUFFER = 64 * 1024;

  private final long size;
  private final @Nullable SeekableByteChannel file;
  private final Download.Source source;
  private final Supplier<Optional<Revision>> revision;
  private @Nullable InputStream stream;
  private long position;

  private OpenContent(
      long size,
      @Nullable SeekableByteChannel file,
      Download.Source source,
      Supplier<Optional<Revision>> revision) {
    this.size = size;
    this.file = file;
    this.source = source;
    this.revision = revision;
  }

  /** Is empty for a file that is not there. */
  static Optional<OpenContent> of(Content content) throws IOException {
    if (content instanceof Content.Bytes array) {
      return Optional.of(
          new OpenContent(
              array.bytes().length,
              null,
              () -> new ByteArrayInputStream(array.bytes()),
              () -> Optional.of(Revision.of(Digests.of("", array.bytes())))));
    }
    if (content instanceof Content.Stream given) {
      return Optional.of(new OpenContent(given.length(), null, given.source(), Optional::empty));
    }
    Path path = ((Content.OnDisk) content).find().orElse(null);
    try {
      return path == null ? Optional.empty() : Optional.of(of(path));
    } catch (NoSuchFileException deletedJustNow) {
      return Optional.empty();
    }
  }

  /** Size, time and bytes must be those of one file, even if another is moved into its place. */
  private static OpenContent of(Path path) throws IOException {
    Instant modified = Files.getLastModifiedTime(path).toInstant();
    SeekableByteChannel file = Files.newByteChannel(path);
    try {
      long size = file.size();
      boolean steady = modified.equals(Files.getLastModifiedTime(path).toInstant());
      Revision revision =
          Revision.of(size + "-" + Revision.of(modified).version()).modifiedAt(modified);
      return new OpenContent(
          size,
          file,
          () -> Channels.newInputStream(file),
          () -> steady ? Optional.of(revision) : Optional.empty());
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** Returns the number of bytes, or -1. */
  long size() {
    return size;
  }

  Optional<Revision> revision() {
    return revision.get();
  }

  /** Tells whether ranges can be sent in any order. */
  boolean seeks() {
    return file != null;
  }

  /** Call it before the headers are sent, while a failure can still be a proper error. */
  InputStream open() throws IOException {
    if (stream == null) {
      stream = source.open();
    }
    return stream;
  }

  void copy(ByteRange range, OutputStream out) throws IOException {
    InputStream in = open();
    if (file == null) {
      in.skipNBytes(range.first() - position);
    } else {
      file.position(range.first());
    }
    byte[] buffer = new byte[(int) Math.min(BUFFER, range.length())];
    long left = range.length();
    while (left > 0) {
      int read = in.read(buffer, 0, (int) Math.min(buffer.length, left));
      if (read < 0) {
        throw new EOFException("A download ended " + left + " bytes before its stated length.");
      }
      out.write(buffer, 0, read);
      left -= read;
    }
    position = range.last() + 1;
  }

  void close() {
    try {
      if (file != null) {
        file.close();
      } else if (stream != null) {
        stream.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
