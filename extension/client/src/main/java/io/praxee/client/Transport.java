package io.praxee.client;

import io.praxee.client.internal.Deadline;
import io.praxee.client.internal.Headers;
import io.praxee.client.internal.Request;
import io.praxee.client.internal.TimedBody;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sends requests to one server, with retries and redirects, within a time and a size. */
record Transport(URI root, HttpClient http, Duration timeout, int retries, int maxReplySize) {
  private static final int MOST_REDIRECTS = 5;

  /**
   * Returns the final response, whatever its status.
   *
   * @param streamed whether the body of a success is left for the caller to read
   * @param redirectWanted tells which redirects to return rather than follow
   */
  Response exchange(Request first, boolean streamed, Predicate<Integer> redirectWanted) {
    Deadline deadline = Deadline.after(timeout);
    Request request = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      Response response = withRetries(request, streamed, deadline);
      Request next = redirectWanted.test(response.status()) ? null : redirected(response);
      if (next == null) {
        return response;
      }
      request = next;
    }
    throw new ClientException(
        first + " was redirected more than " + MOST_REDIRECTS + " times.", null);
  }

  /** Resolves an address, and refuses another server's, which must not get the client's headers. */
  URI own(URI from, URI href) {
    URI uri = (from.getRawPath().isEmpty() ? from.resolve("/") : from).resolve(href);
    if (!root.getScheme().equalsIgnoreCase(uri.getScheme())
        || !root.getHost().equalsIgnoreCase(uri.getHost())
        || port(root) != port(uri)) {
      throw new ClientException(
          "The client stays on "
              + root.getScheme()
              + "://"
              + root.getRawAuthority()
              + ", but was sent to "
              + uri.getScheme()
              + "://"
              + uri.getRawAuthority()
              + ". Make a client with that root or, behind a proxy, set praxee.proxies on the server.",
          null);
    }
    return uri;
  }

  private static int port(URI uri) {
    return uri.getPort() >= 0
        ? uri.getPort()
        : "https".equalsIgnoreCase(uri.getScheme()) ? 443 : 80;
  }

  private @Nullable Request redirected(Response response) {
    Request sent = response.request();
    int status = response.status();
    // After a 301 or a 302 nobody knows whether a change was made, so it is not followed.
    boolean same =
        status == 307 || status == 308 || (sent.isRead() && (status == 301 || status == 302));
    if (!(same || status == 303) || response.header("Location").isEmpty()) {
      return null;
    }
    URI target = own(sent.uri(), response.location());
    if (same) {
      return sent.to(target);
    }
    Map<String, String> headers = Headers.copyOf(sent.headers());
    headers
        .keySet()
        .removeIf(name -> name.toLowerCase(Locale.ROOT).matches("(if|content|idempotency)-.*"));
    return new Request("GET", target, headers, null);
  }

  private Response withRetries(Request request, boolean streamed, Deadline deadline) {
    try {
      for (int attempt = 0; ; attempt++) {
        Duration pause;
        try {
          Response response = once(request, streamed, deadline);
          pause = response.retryAfter().orElse(Retries.pause(attempt));
          if (attempt == retries || !Retries.allows(response) || !deadline.leavesRoomFor(pause)) {
            return response;
          }
        } catch (IOException failure) {
          pause = Retries.pause(attempt);
          if (attempt == retries
              || !Retries.allows(request, failure)
              || !deadline.leavesRoomFor(pause)) {
            throw ClientException.of(request, failure, timeout);
          }
        }
        Thread.sleep(pause.toMillis());
      }
    } catch (InterruptedException e) {
      throw ClientException.interrupted(request, e);
    }
  }

  private Response once(Request request, boolean streamed, Deadline deadline)
      throws IOException, InterruptedException {
    HttpResponse<TimedBody> head = request.send(http, deadline);
    if (streamed && head.statusCode() < 300) {
      head.body().limitOnlyPauses();
      return new Response(request, head.statusCode(), head.headers(), new byte[0], head.body());
    }
    try (TimedBody body = head.body()) {
      byte[] bytes = body.readNBytes(maxReplySize);
      if (body.read() >= 0) {
        throw new ClientException(
            request
                + " answered with more than "
                + maxReplySize
                + " bytes. Raise the client's maxReplySize.",
            null);
      }
      return new Response(request, head.statusCode(), head.headers(), bytes, null);
    }
  }
}
