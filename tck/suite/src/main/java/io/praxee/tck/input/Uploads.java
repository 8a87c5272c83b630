package io.praxee.tck.input;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Upload;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Describes the files that it is sent. */
@Endpoint
public interface Uploads {
  record Album(
      String title,
      @Size(max = 3_000_000) @Nullable Upload cover,
      @Default("[]") List<Upload> pages,
      Parameters.@Nullable Product product) {}

  @Route("POST /")
  List<String> album(@Payload Album album);

  @Route("POST /failing")
  @Responds(409)
  void failing(@Payload Album album, @Default("false") boolean unexpectedly);

  @Route("PUT /file")
  List<String> file(@Payload Upload file);

  @Route("PUT /text")
  List<String> text(@Payload @Size(max = 10) String text);

  @Route("GET /spooled")
  long spooled();

  static String describe(String name, String type, byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return name + " " + type + " " + bytes.length + " " + checksum.getValue();
  }

  @ApplicationScoped
  class Controller implements Uploads {
    @Override
    public List<String> album(Album album) {
      return Stream.of(
              Stream.of(album.title()),
              Stream.ofNullable(album.cover()).map(Controller::described),
              album.pages().stream().map(Controller::described),
              Stream.ofNullable(album.product()).map(product -> "product " + product.id()))
          .flatMap(texts -> texts)
          .toList();
    }

    @Override
    public void failing(Album album, boolean unexpectedly) {
      String detail = "On disk: " + spooled();
      throw unexpectedly
          ? new IllegalStateException(detail)
          : Reply.conflict().detail(detail).toException();
    }

    @Override
    public List<String> file(Upload file) {
      return List.of(described(file));
    }

    @Override
    public List<String> text(String text) {
      return List.of(text);
    }

    @Override
    public long spooled() {
      Path folder =
          Path.of(ConfigProvider.getConfig().getValue("praxee.input.upload-folder", String.class));
      try (Stream<Path> files = Files.list(folder)) {
        return files.count();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private static String described(Upload upload) {
      try {
        return describe(upload.fileName(), upload.mediaType(), upload.bytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
