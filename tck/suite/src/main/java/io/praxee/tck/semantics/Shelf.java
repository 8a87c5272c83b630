package io.praxee.tck.semantics;

import io.praxee.CacheControl;
import io.praxee.Default;
import io.praxee.Download;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Route;
import io.praxee.Writes;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The same 7340 bytes from each kind of source, and files by name. */
@Endpoint
public interface Shelf {
  int SIZE = 7340;

  static byte[] content() {
    byte[] bytes = new byte[SIZE];
    new Random(1).nextBytes(bytes);
    return bytes;
  }

  @Route("GET /bytes")
  default Download bytes(@Default("") String name, @Default("false") boolean inline) {
    Download download = Download.of(content()).named(name);
    return inline ? download.inline() : download;
  }

  @Route("GET /empty")
  default Download empty() {
    return Download.of(new byte[0]);
  }

  @Route("GET /stream")
  Download stream(@Default("true") boolean measured);

  @Route("GET /broken")
  default Download broken() {
    return Download.of(
            () -> {
              throw new IOException("on purpose");
            },
            5)
        .named("a.txt");
  }

  @Route("GET /typed")
  @Writes("text/csv")
  default Download typed(@Nullable String type) {
    Download download = Download.of(content()).named("a.png");
    return type == null ? download : download.mediaType(type);
  }

  @Route("GET /file")
  @CacheControl("max-age=60")
  Download file(String name);

  @Route("PUT /file")
  void write(String name, @Payload String text) throws IOException;

  @Route("GET /folder")
  String folder();

  /** Returns how many streams were opened, and how many of them are not closed. */
  @Route("GET /streams")
  List<Integer> streams();
}
