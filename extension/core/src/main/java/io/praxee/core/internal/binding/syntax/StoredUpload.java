package io.praxee.core.internal.binding.syntax;

import io.praxee.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** An upload that a {@link Spool} holds, or that a client sends. */
public record StoredUpload(String fileName, String mediaType, long size, Opener content)
    implements Upload {
  @Override
  public InputStream open() throws IOException {
    return content.open();
  }

  @Override
  public byte[] bytes() throws IOException {
    try (InputStream in = open()) {
      return in.readAllBytes();
    }
  }

  @Override
  public void saveTo(Path file) throws IOException {
    Path partial = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try (InputStream in = open()) {
      Files.copy(in, partial);
      Files.move(
          partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  @Override
  public String toString() {
    return fileName + " (" + size + " bytes)";
  }

  /** Opens the bytes, wherever they are. */
  public interface Opener {
    InputStream open() throws IOException;
  }
}
