package io.praxee.core.internal.reply;

import io.praxee.OutgoingResponse;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.core.internal.http.ForeignEntity;
import io.praxee.core.internal.http.HeaderLine;
import io.praxee.core.internal.http.MediaType;
import io.praxee.core.internal.http.PercentCoding;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A response until it is sent. A reply's headers go when another reply replaces it; others stay.
 */
public final class PendingResponse implements OutgoingResponse {
  private static final String CONTENT_TYPE = "Content-Type";
  private static final Set<String> ADDITIVE = Set.of("set-cookie", "vary", "link");
  private static final Set<String> ABOUT_THE_RESULT =
      Set.of(
          "content-disposition",
          "content-encoding",
          "content-language",
          "content-length",
          "content-location",
          "content-range",
          "etag",
          "last-modified",
          "location",
          "expires");

  private final int invalidInputStatus;
  private final List<HeaderLine> headers = new ArrayList<>();
  private List<HeaderLine> ofReply = List.of();
  private int status;
  private boolean statusChosen;
  private boolean emptyIsNoContent;
  private @Nullable Object body;
  private @Nullable String mediaType;
  private @Nullable String replyMediaType;
  private @Nullable Encoded encoded;

  /** A body as it is sent. */
  record Encoded(@Nullable Object entity, @Nullable String contentType) {
    static final Encoded NOTHING = new Encoded(null, null);
  }

  public PendingResponse(int status, int invalidInputStatus) {
    this.status = status;
    this.invalidInputStatus = invalidInputStatus;
  }

  @Override
  public int status() {
    return emptyIsNoContent && !statusChosen && body == null ? 204 : status;
  }

  @Override
  public OutgoingResponse status(int status) {
    if (status < 200 || status > 599) {
      throw new IllegalArgumentException("A response's status is 200 to 599, not " + status + ".");
    }
    this.status = status;
    statusChosen = true;
    encoded = null;
    return this;
  }

  @Override
  public Optional<String> header(String name) {
    if (name.equalsIgnoreCase(CONTENT_TYPE)) {
      return mediaType();
    }
    String joined = null;
    for (HeaderLine line : headers) {
      if (line.is(name)) {
        joined = joined == null ? line.value() : joined + ", " + line.value();
      }
    }
    return Optional.ofNullable(joined);
  }

  @Override
  public OutgoingResponse header(String name, String value) {
    return removeHeader(name).addHeader(name, value);
  }

  @Override
  public OutgoingResponse addHeader(String name, String value) {
    if (name.equalsIgnoreCase(CONTENT_TYPE)) {
      return mediaType(value);
    }
    headers.add(new HeaderLine(name, value));
    return this;
  }

  @Override
  public OutgoingResponse removeHeader(String name) {
    if (name.equalsIgnoreCase(CONTENT_TYPE)) {
      mediaType = null;
      replyMediaType = null;
      encoded = null;
    }
    headers.removeIf(line -> line.is(name));
    return this;
  }

  @Override
  public Optional<Object> body() {
    return Optional.ofNullable(body instanceof ForeignEntity foreign ? foreign.value() : body);
  }

  @Override
  public OutgoingResponse body(@Nullable Object body) {
    this.body = body;
    encoded = null;
    if (body instanceof Problem problem) {
      status(
          problem.status() == 400 && !problem.errors().isEmpty()
              ? invalidInputStatus
              : problem.status());
    }
    return this;
  }

  @Override
  public Optional<String> mediaType() {
    return Optional.ofNullable(encoded != null ? encoded.contentType() : chosenMediaType());
  }

  @Override
  public OutgoingResponse mediaType(String mediaType) {
    this.mediaType = checked(mediaType);
    replyMediaType = null;
    encoded = null;
    return this;
  }

  @Override
  public OutgoingResponse set(Reply<?> reply) {
    if (!ofReply.isEmpty()) {
      ofReply.forEach(headers::remove);
    }
    replyMediaType = null;
    if (reply.status() >= 400) {
      mediaType = null;
      headers.removeIf(PendingResponse::wouldMisdescribeAnError);
    }
    ofReply = reply.headers().isEmpty() ? List.of() : take(reply.headers());
    return status(reply.status()).body(reply.body().orElse(null));
  }

  private List<HeaderLine> take(Map<String, List<String>> given) {
    List<HeaderLine> lines = new ArrayList<>();
    given.forEach(
        (name, values) -> {
          if (name.equalsIgnoreCase(CONTENT_TYPE)) {
            replyMediaType = checked(values.get(values.size() - 1));
            return;
          }
          if (!ADDITIVE.contains(name.toLowerCase(Locale.ROOT))) {
            removeHeader(name);
          }
          values.forEach(value -> lines.add(new HeaderLine(name, value)));
        });
    headers.addAll(lines);
    return lines;
  }

  private static boolean wouldMisdescribeAnError(HeaderLine line) {
    return ABOUT_THE_RESULT.contains(line.name().toLowerCase(Locale.ROOT))
        || (line.is("Cache-Control") && line.value().contains("max-age"));
  }

  private static String checked(String mediaType) {
    if (MediaType.parse(mediaType).isEmpty()) {
      throw new IllegalArgumentException(
          "\"" + PercentCoding.encode(mediaType) + "\" is no media type.");
    }
    return mediaType;
  }

  /** Makes the status 204 for as long as neither a status nor a body is set. */
  public void answerEmptyWithNoContent() {
    emptyIsNoContent = true;
  }

  /** Returns a task that undoes every later change, so that a stage can be tried again. */
  public Runnable checkpoint() {
    PendingResponse saved = new PendingResponse(status, invalidInputStatus);
    saved.copy(this);
    return () -> copy(saved);
  }

  private void copy(PendingResponse other) {
    headers.clear();
    headers.addAll(other.headers);
    ofReply = other.ofReply;
    status = other.status;
    statusChosen = other.statusChosen;
    emptyIsNoContent = other.emptyIsNoContent;
    body = other.body;
    mediaType = other.mediaType;
    replyMediaType = other.replyMediaType;
    encoded = other.encoded;
  }

  @Nullable Object rawBody() {
    return body;
  }

  @Nullable String chosenMediaType() {
    return replyMediaType != null ? replyMediaType : mediaType;
  }

  @Nullable Encoded encoded() {
    return encoded;
  }

  void encoded(Encoded encoded) {
    this.encoded = encoded;
  }

  /**
   * Returns the encoded body, with no bytes for none; empty if it is streamed or not yet encoded.
   */
  public Optional<byte[]> encodedBytes() {
    if (encoded == null) {
      return Optional.empty();
    }
    Object entity = Objects.requireNonNullElse(encoded.entity(), new byte[0]);
    return entity instanceof byte[] bytes ? Optional.of(bytes) : Optional.empty();
  }

  public List<HeaderLine> headerLines() {
    return headers;
  }
}
