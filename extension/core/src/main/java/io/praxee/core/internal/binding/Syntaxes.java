package io.praxee.core.internal.binding;

import io.praxee.Format;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.http.MediaType;
import io.praxee.core.internal.support.Mistakes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The built-in formats, and those that the application adds. An added one wins a clash. */
final class Syntaxes {
  static final ReplyFormat JSON = new BuiltIn("json", "application/json");
  static final ReplyFormat XML = new BuiltIn("xml", "application/xml");
  static final String FORM = "application/x-www-form-urlencoded";
  static final String MULTIPART = "multipart/form-data";

  private final Map<String, Format.Reader> readers = new LinkedHashMap<>();
  private final List<ReplyFormat> replyFormats;

  Syntaxes(List<Format> formats, Mistakes mistakes) {
    Map<String, ReplyFormat> writers = new LinkedHashMap<>();
    writers.put(JSON.name(), JSON);
    writers.put(XML.name(), XML);
    for (Format format : formats) {
      String place = "Format \"" + format.name() + "\"";
      Optional<MediaType> type = MediaType.parse(format.mediaType());
      if (type.isEmpty() || !format.name().matches("[a-z0-9-]+")) {
        mistakes.add(
            place,
            "Its name or its media type is malformed. Use a lower-case word such as csv, and a type such as text/csv.");
        continue;
      }
      boolean twice =
          format instanceof Format.Reader reader
              && readers.put(type.get().essence(), reader) != null;
      twice |=
          format instanceof Format.Writer writer
              && writers.put(format.name(), new Added(format.name(), format.mediaType(), writer))
                  instanceof Added;
      if (twice) {
        mistakes.add(place, "Another format has the same name or media type. Remove one.");
      } else if (!(format instanceof Format.Reader || format instanceof Format.Writer)) {
        mistakes.add(
            place, "It neither reads nor writes. Implement Format.Reader, Format.Writer or both.");
      }
    }
    this.replyFormats = List.copyOf(writers.values());
  }

  List<ReplyFormat> replyFormats() {
    return replyFormats;
  }

  Set<String> addedMediaTypes() {
    return readers.keySet();
  }

  Format.@Nullable Reader addedReader(MediaType type) {
    if (readers.isEmpty()) {
      return null;
    }
    Format.Reader exact = readers.get(type.essence());
    return exact != null
        ? exact
        : readers.values().stream()
            .filter(reader -> reader.name().equals(type.syntax()))
            .findFirst()
            .orElse(null);
  }

  /** Returns the way in which a body of that type is parsed, if there is one. */
  @Nullable Parsing parsing(MediaType type) {
    if (addedReader(type) != null) {
      return Parsing.ADDED;
    }
    return switch (type.syntax()) {
      case "json" -> Parsing.JSON;
      case "xml" -> Parsing.XML;
      case "x-www-form-urlencoded" -> Parsing.FORM;
      case "form-data" -> type.type().equals("multipart") ? Parsing.MULTIPART : null;
      default -> null;
    };
  }

  /** The parsers. */
  enum Parsing {
    JSON(Dialect.TYPED),
    XML(Dialect.XML),
    FORM(Dialect.FORM),
    MULTIPART(Dialect.FORM),
    ADDED(Dialect.TYPED);

    final Dialect dialect;

    Parsing(Dialect dialect) {
      this.dialect = dialect;
    }
  }

  private record BuiltIn(String name, String mediaType) implements ReplyFormat {}

  record Added(String name, String mediaType, Format.Writer writer) implements ReplyFormat {}
}
