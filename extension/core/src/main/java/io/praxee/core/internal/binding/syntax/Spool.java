package io.praxee.core.internal.binding.syntax;

import io.praxee.Doc;
import io.praxee.Upload;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the uploads of one request: small ones in memory, the others in temporary files. */
public final class Spool implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(Spool.class.getName());

  @Doc("The bytes of a request's uploads that stay in memory. The rest goes to files.")
  private static final int MEMORY = 256 * 1024;

  private final Optional<Path> folder;
  // Files and the streams on them, the latest first. An action may open a stream on any thread.
  private final Deque<Closeable> resources = new java.util.concurrent.ConcurrentLinkedDeque<>();
  private int memoryLeft = MEMORY;

  public Spool(Optional<Path> folder) {
    this.folder = folder;
  }

  /** Stores a whole body. */
  public Upload store(BodyStream body, String fileName, String mediaType) {
    Entry entry = new Entry();
    byte[] buffer = new byte[16 * 1024];
    for (int read; (read = body.read(buffer, 0, buffer.length)) >= 0; ) {
      entry.accept(buffer, 0, read);
    }
    return entry.finish(fileName, mediaType);
  }

  Entry newEntry() {
    return new Entry();
  }

  InputStream open(Path file) throws IOException {
    InputStream in = Files.newInputStream(file);
    resources.push(in);
    return in;
  }

  @Override
  public void close() {
    for (Closeable resource = resources.poll(); resource != null; resource = resources.poll()) {
      try {
        resource.close();
      } catch (IOException e) {
        LOG.log(System.Logger.Level.WARNING, "An upload's temporary file could not be removed.", e);
      }
    }
  }

  /** One upload while it arrives. */
  final class Entry implements PartReader.Content {
    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private OutputStream out = memory;
    private @Nullable Path file;
    private long size;

    @Override
    public void accept(byte[] bytes, int from, int length) {
      try {
        if (file == null && size + length > memoryLeft) {
          moveToDisk();
        }
        out.write(bytes, from, length);
        size += length;
      } catch (IOException e) {
        throw new UncheckedIOException("An upload could not be stored.", e);
      }
    }

    private void moveToDisk() throws IOException {
      Path created =
          folder.isPresent()
              ? Files.createTempFile(
                  Files.createDirectories(folder.get()), "praxee-upload-", ".tmp")
              : Files.createTempFile("praxee-upload-", ".tmp");
      resources.push(() -> Files.deleteIfExists(created));
      file = created;
      out = Files.newOutputStream(created);
      resources.push(out);
      memory.writeTo(out);
      memory.reset();
    }

    Upload finish(String fileName, String mediaType) {
      try {
        out.close();
      } catch (IOException e) {
        throw new UncheckedIOException("An upload could not be stored.", e);
      }
      memoryLeft -= memory.size();
      Path stored = file;
      byte[] bytes = memory.toByteArray();
      return new StoredUpload(
          fileName,
          mediaType,
          size,
          stored == null ? () -> new ByteArrayInputStream(bytes) : () -> open(stored));
    }
  }
}
