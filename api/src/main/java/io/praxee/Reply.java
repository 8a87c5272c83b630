package io.praxee;

import io.praxee.internal.StatusPhrases;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A status, headers and a body. It is immutable. An error status with no body is sent with a {@link
 * Problem}.
 *
 * <pre>{@code
 * return Reply.created(post).location(hrefs.canonical(Posts.class, post.id()));
 * return Reply.conflict().detail("That title is taken.");
 * throw Reply.notFound().toException();
 * }</pre>
 *
 * @param <T> the type of the body of a success
 */
public final class Reply<T> {
  private final int status;
  private final Map<String, List<String>> headers;
  private final @Nullable Object body;

  private Reply(int status, Map<String, List<String>> headers, @Nullable Object body) {
    if (status < 200 || status > 599) {
      throw new IllegalArgumentException("A reply's status is 200 to 599, not " + status + ".");
    }
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  /** Returns a reply with a status from 200 to 599 and no body. */
  public static <T> Reply<T> of(int status) {
    return new Reply<>(status, Map.of(), null);
  }

  /** Returns a reply with a status from 200 to 599 and a body. */
  public static <T> Reply<T> of(int status, T body) {
    return new Reply<>(status, Map.of(), Objects.requireNonNull(body, "body"));
  }

  /** Returns a reply with the problem as its body, and the problem's status. */
  public static <T> Reply<T> problem(Problem problem) {
    return new Reply<>(problem.status(), Map.of(), problem);
  }

  /** Returns the status. */
  public int status() {
    return status;
  }

  /** Returns the headers, which include the media type and the location. */
  public Map<String, List<String>> headers() {
    return headers;
  }

  /** Returns the body: a {@code T}, or a {@link Problem}. */
  public Optional<Object> body() {
    return Optional.ofNullable(body);
  }

  /**
   * Returns the body of a success, as a client or a test wants it.
   *
   * @throws NoSuchElementException if this is an error, or has no body
   */
  @SuppressWarnings("unchecked") // Every other body is a problem.
  public T value() {
    if (body == null || status >= 400) {
      throw new NoSuchElementException("The reply has no value: " + this);
    }
    return (T) body;
  }

  /** Returns a copy with one more value for a header. */
  public Reply<T> header(String name, String value) {
    List<String> values = new ArrayList<>(sortedHeaders().getOrDefault(name, List.of()));
    values.add(value);
    return with(name, List.copyOf(values));
  }

  /** Returns a copy with that {@code Location}. */
  public Reply<T> location(URI location) {
    return with("Location", List.of(location.toASCIIString()));
  }

  /** Returns a copy with that {@code Content-Type}, in place of the negotiated one. */
  public Reply<T> mediaType(String mediaType) {
    return with("Content-Type", List.of(mediaType));
  }

  /** Returns a copy of this error whose body is a problem with that sentence for the client. */
  public <U> Reply<U> detail(String detail) {
    return new Reply<>(status, headers, Problem.of(status, detail));
  }

  /** Returns an exception that sends this reply when thrown. */
  public ReplyException toException() {
    return new ReplyException(this);
  }

  @Override
  public String toString() {
    return body instanceof Problem ? body.toString() : status + " " + StatusPhrases.of(status);
  }

  private Reply<T> with(String name, List<String> values) {
    Map<String, List<String>> changed = sortedHeaders();
    changed.put(name, values);
    return new Reply<>(status, Collections.unmodifiableMap(changed), body);
  }

  private Map<String, List<String>> sortedHeaders() {
    Map<String, List<String>> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    copy.putAll(headers);
    return copy;
  }

  /** 200 OK. */
  public static <T> Reply<T> ok(T body) {
    return of(200, body);
  }

  /** 200 OK, with no body. */
  public static <T> Reply<T> ok() {
    return of(200);
  }

  /** 201 Created. */
  public static <T> Reply<T> created(T body) {
    return of(201, body);
  }

  /** 201 Created, with no body. */
  public static <T> Reply<T> created() {
    return of(201);
  }

  /** 202 Accepted. */
  public static <T> Reply<T> accepted(T body) {
    return of(202, body);
  }

  /** 202 Accepted, with no body. */
  public static <T> Reply<T> accepted() {
    return of(202);
  }

  /** 203 Non-Authoritative Information. */
  public static <T> Reply<T> nonAuthoritativeInformation(T body) {
    return of(203, body);
  }

  /** 206 Partial Content. */
  public static <T> Reply<T> partialContent(T body) {
    return of(206, body);
  }

  /** 207 Multi-Status. */
  public static <T> Reply<T> multiStatus(T body) {
    return of(207, body);
  }

  /** 208 Already Reported. */
  public static <T> Reply<T> alreadyReported(T body) {
    return of(208, body);
  }

  /** 226 IM Used. */
  public static <T> Reply<T> imUsed(T body) {
    return of(226, body);
  }

  /** 300 Multiple Choices. */
  public static <T> Reply<T> multipleChoices(T body) {
    return of(300, body);
  }

  /** 301 Moved Permanently. */
  public static <T> Reply<T> movedPermanently(URI location) {
    return Reply.<T>of(301).location(location);
  }

  /** 302 Found. */
  public static <T> Reply<T> found(URI location) {
    return Reply.<T>of(302).location(location);
  }

  /** 303 See Other. */
  public static <T> Reply<T> seeOther(URI location) {
    return Reply.<T>of(303).location(location);
  }

  /** 307 Temporary Redirect. */
  public static <T> Reply<T> temporaryRedirect(URI location) {
    return Reply.<T>of(307).location(location);
  }

  /** 308 Permanent Redirect. */
  public static <T> Reply<T> permanentRedirect(URI location) {
    return Reply.<T>of(308).location(location);
  }

  /** 204 No Content. */
  public static <T> Reply<T> noContent() {
    return of(204);
  }

  /** 205 Reset Content. */
  public static <T> Reply<T> resetContent() {
    return of(205);
  }

  /** 304 Not Modified. */
  public static <T> Reply<T> notModified() {
    return of(304);
  }

  /** 400 Bad Request. */
  public static <T> Reply<T> badRequest() {
    return of(400);
  }

  /** 401 Unauthorized. */
  public static <T> Reply<T> unauthorized() {
    return of(401);
  }

  /** 402 Payment Required. */
  public static <T> Reply<T> paymentRequired() {
    return of(402);
  }

  /** 403 Forbidden. */
  public static <T> Reply<T> forbidden() {
    return of(403);
  }

  /** 404 Not Found. */
  public static <T> Reply<T> notFound() {
    return of(404);
  }

  /** 405 Method Not Allowed. */
  public static <T> Reply<T> methodNotAllowed() {
    return of(405);
  }

  /** 406 Not Acceptable. */
  public static <T> Reply<T> notAcceptable() {
    return of(406);
  }

  /** 407 Proxy Authentication Required. */
  public static <T> Reply<T> proxyAuthenticationRequired() {
    return of(407);
  }

  /** 408 Request Timeout. */
  public static <T> Reply<T> requestTimeout() {
    return of(408);
  }

  /** 409 Conflict. */
  public static <T> Reply<T> conflict() {
    return of(409);
  }

  /** 410 Gone. */
  public static <T> Reply<T> gone() {
    return of(410);
  }

  /** 411 Length Required. */
  public static <T> Reply<T> lengthRequired() {
    return of(411);
  }

  /** 412 Precondition Failed. */
  public static <T> Reply<T> preconditionFailed() {
    return of(412);
  }

  /** 413 Content Too Large. */
  public static <T> Reply<T> contentTooLarge() {
    return of(413);
  }

  /** 414 URI Too Long. */
  public static <T> Reply<T> uriTooLong() {
    return of(414);
  }

  /** 415 Unsupported Media Type. */
  public static <T> Reply<T> unsupportedMediaType() {
    return of(415);
  }

  /** 416 Range Not Satisfiable. */
  public static <T> Reply<T> rangeNotSatisfiable() {
    return of(416);
  }

  /** 417 Expectation Failed. */
  public static <T> Reply<T> expectationFailed() {
    return of(417);
  }

  /** 421 Misdirected Request. */
  public static <T> Reply<T> misdirectedRequest() {
    return of(421);
  }

  /** 422 Unprocessable Content. */
  public static <T> Reply<T> unprocessableContent() {
    return of(422);
  }

  /** 423 Locked. */
  public static <T> Reply<T> locked() {
    return of(423);
  }

  /** 424 Failed Dependency. */
  public static <T> Reply<T> failedDependency() {
    return of(424);
  }

  /** 425 Too Early. */
  public static <T> Reply<T> tooEarly() {
    return of(425);
  }

  /** 426 Upgrade Required. */
  public static <T> Reply<T> upgradeRequired() {
    return of(426);
  }

  /** 428 Precondition Required. */
  public static <T> Reply<T> preconditionRequired() {
    return of(428);
  }

  /** 429 Too Many Requests. */
  public static <T> Reply<T> tooManyRequests() {
    return of(429);
  }

  /** 431 Request Header Fields Too Large. */
  public static <T> Reply<T> requestHeaderFieldsTooLarge() {
    return of(431);
  }

  /** 451 Unavailable For Legal Reasons. */
  public static <T> Reply<T> unavailableForLegalReasons() {
    return of(451);
  }

  /** 500 Internal Server Error. */
  public static <T> Reply<T> internalServerError() {
    return of(500);
  }

  /** 501 Not Implemented. */
  public static <T> Reply<T> notImplemented() {
    return of(501);
  }

  /** 502 Bad Gateway. */
  public static <T> Reply<T> badGateway() {
    return of(502);
  }

  /** 503 Service Unavailable. */
  public static <T> Reply<T> serviceUnavailable() {
    return of(503);
  }

  /** 504 Gateway Timeout. */
  public static <T> Reply<T> gatewayTimeout() {
    return of(504);
  }

  /** 505 HTTP Version Not Supported. */
  public static <T> Reply<T> httpVersionNotSupported() {
    return of(505);
  }

  /** 506 Variant Also Negotiates. */
  public static <T> Reply<T> variantAlsoNegotiates() {
    return of(506);
  }

  /** 507 Insufficient Storage. */
  public static <T> Reply<T> insufficientStorage() {
    return of(507);
  }

  /** 508 Loop Detected. */
  public static <T> Reply<T> loopDetected() {
    return of(508);
  }

  /** 511 Network Authentication Required. */
  public static <T> Reply<T> networkAuthenticationRequired() {
    return of(511);
  }
}
