package io.praxee.views.internal.assets;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of file that are served as assets. */
public final class MediaTypes {
  private static final Map<String, String> BY_EXTENSION =
      Stream.of(
              """
          css text/css, js text/javascript, mjs text/javascript, txt text/plain, vtt text/vtt, \
          map application/json, json application/json, webmanifest application/manifest+json, \
          xml application/xml, pdf application/pdf, wasm application/wasm, \
          avif image/avif, gif image/gif, ico image/x-icon, jpg image/jpeg, jpeg image/jpeg, \
          png image/png, svg image/svg+xml, webp image/webp, \
          otf font/otf, ttf font/ttf, woff font/woff, woff2 font/woff2, \
          flac audio/flac, m4a audio/mp4, mp3 audio/mpeg, oga audio/ogg, ogg audio/ogg, wav audio/wav, \
          mov video/quicktime, mp4 video/mp4, ogv video/ogg, webm video/webm\
          """
                  .split(", ", -1))
          .map(pair -> pair.split(" ", 2))
          .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

  private MediaTypes() {}

  /** Returns the media type of a file name or a URL. */
  public static Optional<String> of(String name) {
    String path = name.split("[?#]", 2)[0];
    return Optional.ofNullable(
        BY_EXTENSION.get(path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)));
  }
}
