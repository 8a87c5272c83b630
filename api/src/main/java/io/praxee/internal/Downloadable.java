package io.praxee.internal;

import io.praxee.Download;
import io.praxee.Revision;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Optional;

/** The parts of a {@link Download}. An empty name or media type is one that was not given. */
public record Downloadable(
    Content content,
    String fileName,
    boolean isInline,
    String mediaType,
    Optional<Revision> revision)
    implements Download {
  /** Returns an attachment. */
  public static Download of(Content content, String fileName) {
    return new Downloadable(content, fileName, false, "", Optional.empty());
  }

  @Override
  public Download named(String name) {
    return new Downloadable(content, name, isInline, mediaType, revision);
  }

  @Override
  public Download inline() {
    return new Downloadable(content, fileName, true, mediaType, revision);
  }

  @Override
  public Download mediaType(String type) {
    return new Downloadable(content, fileName, isInline, type, revision);
  }

  @Override
  public Download revision(Revision given) {
    return new Downloadable(content, fileName, isInline, mediaType, Optional.of(given));
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    if (content instanceof Content.Bytes array) {
      out.write(array.bytes());
    } else if (content instanceof Content.OnDisk disk) {
      Files.copy(disk.find().orElseThrow(() -> new NoSuchFileException(fileName)), out);
    } else {
      try (InputStream in = ((Content.Stream) content).source().open()) {
        in.transferTo(out);
      }
    }
  }
}
