package io.praxee.tck.semantics;

import io.praxee.Download;
import io.praxee.Revision;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Serves a temporary folder, beside which lies a file that no client may get. */
@ApplicationScoped
public class ShelfController implements Shelf {
  private final AtomicInteger opened = new AtomicInteger();
  private final AtomicInteger closed = new AtomicInteger();
  private Path root;

  @PostConstruct
  void fill() {
    try {
      root = Files.createTempDirectory("shelf");
      Files.createDirectories(root.resolve("public/sub"));
      Files.write(root.resolve("public/sub/data.PDF"), Shelf.content());
      Files.writeString(root.resolve("public-not.txt"), "private");
      Files.createSymbolicLink(root.resolve("public/way-out.txt"), root.resolve("public-not.txt"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @PreDestroy
  void clear() {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Download stream(boolean measured) {
    Download.Source source =
        () -> {
          opened.incrementAndGet();
          return new ByteArrayInputStream(Shelf.content()) {
            @Override
            public void close() {
              closed.incrementAndGet();
            }
          };
        };
    return measured ? Download.of(source, SIZE).revision(Revision.of(3)) : Download.of(source);
  }

  @Override
  public Download file(String name) {
    return Download.within(root.resolve("public"), name);
  }

  @Override
  public void write(String name, String text) throws IOException {
    Files.writeString(root.resolve("public").resolve(Path.of(name).getFileName()), text);
  }

  @Override
  public String folder() {
    return root.toString();
  }

  @Override
  public List<Integer> streams() {
    return List.of(opened.get(), opened.get() - closed.get());
  }
}
