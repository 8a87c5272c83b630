package io.praxee.internal;

import io.praxee.Download;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Where the bytes of a download come from. */
public sealed interface Content {
  /** An array. */
  @SuppressWarnings("ArrayRecordComponent") // It may be large, and is never compared.
  record Bytes(byte[] bytes) implements Content {}

  /** A stream, with its length or -1. */
  record Stream(Download.Source source, long length) implements Content {}

  /** Content on disk. */
  sealed interface OnDisk extends Content {
    /** Returns the file, if there is one that may be sent. */
    Optional<Path> find();
  }

  /** A file that the application chose. */
  record File(Path path) implements OnDisk {
    @Override
    public Optional<Path> find() {
      return Optional.of(path).filter(Files::isRegularFile);
    }
  }

  /** A file that a client named. */
  record Within(Path folder, String name) implements OnDisk {
    @Override
    public Optional<Path> find() {
      // Even a way out that leads back in would tell the client what the folder is called.
      if (name.contains("\\") || ("/" + name + "/").contains("/../")) {
        return Optional.empty();
      }
      try {
        if (folder.getFileSystem().getPath(name).getRoot() != null) {
          return Optional.empty();
        }
        Path base = folder.toRealPath();
        return Optional.of(base.resolve(name).toRealPath())
            .filter(file -> file.startsWith(base) && Files.isRegularFile(file));
      } catch (InvalidPathException | IOException noSuchFile) {
        return Optional.empty();
      }
    }
  }
}
