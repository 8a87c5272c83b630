package io.praxee.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.praxee.Body;
import io.praxee.Download;
import io.praxee.Reply;
import io.praxee.client.internal.Content;
import io.praxee.client.internal.Json;
import io.praxee.client.internal.Request;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.http.MediaType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A response whose body has been read, or else is a stream. */
final class Response {
  private final Request request;
  private final int status;
  private final HttpHeaders headers;
  private final byte[] bytes;
  private final @Nullable InputStream stream;

  Response(
      Request request,
      int status,
      HttpHeaders headers,
      byte[] bytes,
      @Nullable InputStream stream) {
    this.request = request;
    this.status = status;
    this.headers = headers;
    this.bytes = bytes;
    this.stream = stream;
  }

  Request request() {
    return request;
  }

  int status() {
    return status;
  }

  Map<String, List<String>> headers() {
    return headers.map();
  }

  Optional<String> header(String name) {
    return headers.firstValue(name);
  }

  String mediaType() {
    return header("Content-Type").orElse(Content.BYTES);
  }

  boolean isJson() {
    return Json.isJson(mediaType());
  }

  boolean isEmpty() {
    return bytes.length == 0 && stream == null;
  }

  boolean isRedirect() {
    return status / 100 == 3;
  }

  InputStream stream() {
    return stream != null ? stream : new ByteArrayInputStream(bytes);
  }

  URI location() {
    try {
      return URI.create(header("Location").orElseThrow(IllegalArgumentException::new));
    } catch (IllegalArgumentException e) {
      throw unreadable("its Location is missing or no address", e);
    }
  }

  Optional<Duration> retryAfter() {
    String text = header("Retry-After").orElse("").strip();
    if (text.matches("[0-9]{1,15}")) {
      return Optional.of(Duration.ofSeconds(Long.parseLong(text)));
    }
    try {
      Duration wait =
          Duration.between(
              Instant.now(),
              ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant());
      return Optional.of(wait.isNegative() ? Duration.ZERO : wait);
    } catch (DateTimeParseException noDate) {
      return Optional.empty();
    }
  }

  Response requireSuccess(Contracts contracts) {
    if (status >= 400 && status < 600) {
      throw ProblemException.of(this, Problems.read(this), contracts);
    }
    if (status / 100 != 2) {
      throw new ClientException(
          this
              + ", which the action does not declare. Call it through Client.reply to see such a response.",
          null);
    }
    return this;
  }

  <T> Reply<T> toReply(@Nullable T body) {
    Reply<T> reply = body == null ? Reply.of(status) : Reply.of(status, body);
    for (Map.Entry<String, List<String>> header : headers().entrySet()) {
      for (String value : header.getValue()) {
        reply = reply.header(header.getKey(), value);
      }
    }
    return reply;
  }

  @SuppressWarnings("unchecked") // Class.cast would refuse a primitive type its own box.
  <T> T read(Class<T> type, Contracts contracts) {
    if (type == Download.class || type == Body.class || type == ClientDownload.class) {
      return type.cast(new ClientDownload(this));
    }
    if (type == byte[].class || type == String.class) {
      return type.cast(type == String.class ? text() : bytes.clone());
    }
    Slot slot = (Slot) contracts.binding().writer(type).schema();
    return (T)
        json(
            plain ->
                requireNonNull(
                    new TreeReader(contracts, false).read(slot, plain, ""), "the body is null"));
  }

  /** Hands over the body as plain values. Whatever the reader throws means that it does not fit. */
  <T extends @Nullable Object> T json(Function<@Nullable Object, T> reader) {
    if (bytes.length == 0 || !isJson()) {
      throw unreadable(
          bytes.length == 0 ? "it has no body" : "it is " + mediaType() + ", not JSON", null);
    }
    try {
      return reader.apply(Json.parse(charset().equals(UTF_8) ? bytes : text().getBytes(UTF_8)));
    } catch (RuntimeException misfit) {
      throw unreadable(String.valueOf(misfit.getMessage()), misfit);
    }
  }

  private String text() {
    try {
      return charset().newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (IOException e) {
      throw unreadable("it is no text in " + charset(), e);
    }
  }

  private Charset charset() {
    String name =
        MediaType.parse(mediaType()).map(type -> type.parameters().get("charset")).orElse("UTF-8");
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw unreadable("its charset " + name + " is unknown", e);
    }
  }

  ClientException unreadable(String cause, @Nullable Throwable failure) {
    return new ClientException(this + ", but the reply cannot be read: " + cause + ".", failure);
  }

  @Override
  public String toString() {
    return request + " answered " + status;
  }
}
