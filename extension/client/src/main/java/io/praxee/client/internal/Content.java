package io.praxee.client.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.Upload;
import io.praxee.core.internal.binding.syntax.StoredUpload;
import io.praxee.core.internal.binding.syntax.XmlSink;
import io.praxee.core.internal.binding.tree.FlatKeys;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.core.internal.http.MediaType;
import io.praxee.core.internal.http.PercentCoding;
import io.praxee.model.PayloadModel;
import io.praxee.schema.Shape;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The body of a request. It can be sent more than once, and files are read only then. */
public record Content(String mediaType, List<Upload> pieces) {
  public static final String FORM = "application/x-www-form-urlencoded";
  public static final String MULTIPART = "multipart/form-data";
  public static final String BYTES = "application/octet-stream";

  public static Content of(String mediaType, byte[] bytes) {
    return new Content(mediaType, List.of(file("", mediaType, bytes)));
  }

  public static Upload file(String name, String mediaType, byte[] bytes) {
    return new StoredUpload(name, mediaType, bytes.length, () -> new ByteArrayInputStream(bytes));
  }

  /** Tells whether the payload is taken as it is: text, bytes or one file. */
  public static boolean isRaw(PayloadModel payload) {
    Shape shape = payload.schema().shape();
    return payload.root().isEmpty()
        && (shape instanceof Shape.File
            || (shape instanceof Shape.Scalar scalar && scalar.type() == String.class));
  }

  /** Writes a plain value in the format that suits it best among those that the action reads. */
  public static Content of(PayloadModel payload, @Nullable Object plain) {
    if (isRaw(payload)) {
      return raw(
          payload.mediaTypes(), plain instanceof Upload file ? file : text(String.valueOf(plain)));
    }
    Object whole =
        payload.root().isPresent() ? Collections.singletonMap(payload.root().get(), plain) : plain;
    String type =
        holdsFile(plain)
            ? MULTIPART
            : formatOf(payload)
                .orElseThrow(
                    () ->
                        new UnsupportedOperationException(
                            "The client writes JSON, forms and XML, but the action reads only "
                                + payload.mediaTypes()
                                + "."));
    if (Json.isJson(type)) {
      return of(type, Json.write(whole));
    }
    return switch (type) {
      case MULTIPART -> multipart(whole);
      case FORM -> of(FORM, form(whole).getBytes(UTF_8));
      default -> of(type, xml(whole));
    };
  }

  /**
   * Returns the media type of a payload that holds no file, if there is one that can be written.
   */
  public static Optional<String> formatOf(PayloadModel payload) {
    List<String> types = payload.mediaTypes();
    return Stream.of(
            types.stream().filter(Json::isJson),
            types.stream().filter(type -> type.endsWith("/*")).map(any -> Json.MEDIA_TYPE),
            types.stream()
                .filter(
                    type -> type.equals(FORM) || type.equals(MULTIPART) || type.endsWith("xml")))
        .flatMap(Function.identity())
        .findFirst();
  }

  /** Writes an object as a query or a form. */
  public static String form(@Nullable Object plain) {
    StringJoiner form = new StringJoiner("&");
    FlatKeys.write(
        "",
        Json.node(plain),
        (key, leaf) ->
            form.add(PercentCoding.encode(key) + "=" + PercentCoding.encode(textOf(leaf))));
    return form.toString();
  }

  public static boolean holdsFile(@Nullable Object plain) {
    Object items = plain instanceof Map<?, ?> map ? map.values() : plain;
    return items instanceof Collection<?> all
        ? all.stream().anyMatch(Content::holdsFile)
        : plain instanceof Upload;
  }

  private static Content raw(List<String> accepted, Upload file) {
    String own = MediaType.parse(file.mediaType()).map(MediaType::essence).orElse(BYTES);
    // A file of no known type is taken to be what the action reads; any other keeps its own.
    boolean untyped = own.equals(BYTES) || (own.equals("text/plain") && file.fileName().isEmpty());
    String first = accepted.get(0);
    if (!untyped || accepted.contains(own) || first.contains("*")) {
      return new Content(file.mediaType(), List.of(file));
    }
    return new Content(own.equals(BYTES) ? first : first + "; charset=UTF-8", List.of(file));
  }

  private static Content multipart(@Nullable Object plain) {
    String boundary = "praxee-" + UUID.randomUUID();
    List<Upload> pieces = new ArrayList<>();
    FlatKeys.write(
        "",
        Json.node(plain),
        (key, leaf) -> {
          String head = "--" + boundary + "\r\nContent-Disposition: form-data; name=" + quoted(key);
          if (leaf instanceof Node.File part) {
            Upload file = part.upload();
            pieces.add(
                text(
                    head
                        + "; filename="
                        + quoted(file.fileName())
                        + "\r\nContent-Type: "
                        + Headers.checked("Content-Type", file.mediaType())
                        + "\r\n\r\n"));
            pieces.add(file);
            pieces.add(text("\r\n"));
          } else {
            pieces.add(text(head + "\r\n\r\n" + textOf(leaf) + "\r\n"));
          }
        });
    pieces.add(text("--" + boundary + "--\r\n"));
    return new Content(MULTIPART + "; boundary=" + boundary, pieces);
  }

  private static String quoted(String name) {
    return '"'
        + name.replace("\\", "\\\\").replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A")
        + '"';
  }

  private static byte[] xml(@Nullable Object plain) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      XmlSink sink = new XmlSink(bytes, "payload");
      Plain.write(Json.node(plain), sink);
      sink.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String textOf(Node leaf) {
    return Objects.toString(Plain.text(leaf), "");
  }

  private static Upload text(String text) {
    return file("", "text/plain; charset=UTF-8", text.getBytes(UTF_8));
  }

  public HttpRequest.BodyPublisher publisher() {
    return HttpRequest.BodyPublishers.concat(
        pieces.stream()
            .filter(piece -> piece.size() > 0)
            .map(
                piece ->
                    HttpRequest.BodyPublishers.fromPublisher(
                        HttpRequest.BodyPublishers.ofInputStream(() -> open(piece)), piece.size()))
            .toArray(HttpRequest.BodyPublisher[]::new));
  }

  /** The JDK would not report a supplier's exception, so a failure waits for the first read. */
  private static InputStream open(Upload piece) {
    try {
      return piece.open();
    } catch (IOException unreadable) {
      return new InputStream() {
        @Override
        public int read() throws IOException {
          throw unreadable;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
          throw unreadable;
        }
      };
    }
  }

  public byte[] bytes() throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (Upload piece : pieces) {
      all.write(piece.bytes());
    }
    return all.toByteArray();
  }
}
