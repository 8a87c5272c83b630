package io.praxee.client.internal;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request that is ready to be sent.
 *
 * @param keyed whether it has an idempotency key that its action heeds
 */
public record Request(
    String verb, URI uri, Map<String, String> headers, @Nullable Content content, boolean keyed) {
  public Request(String verb, URI uri, Map<String, String> headers, @Nullable Content content) {
    this(verb, uri, headers, content, false);
  }

  public Request to(URI other) {
    return new Request(verb, other, headers, content, keyed);
  }

  public boolean isRead() {
    return verb.equals("GET") || verb.equals("HEAD") || verb.equals("OPTIONS");
  }

  /** Sends it once, and returns when the head of the response has come. */
  public HttpResponse<TimedBody> send(HttpClient http, Deadline deadline)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri)
            .timeout(deadline.left())
            .method(
                verb, content == null ? HttpRequest.BodyPublishers.noBody() : content.publisher());
    if (content != null) {
      request.header("Content-Type", Headers.checked("Content-Type", content.mediaType()));
    }
    headers.forEach((name, value) -> request.setHeader(name, Headers.checked(name, value)));
    return http.send(request.build(), head -> new TimedBody(deadline));
  }

  /** Leaves out the query, which may hold what should not be logged. */
  @Override
  public String toString() {
    return verb + " " + uri.getScheme() + "://" + uri.getRawAuthority() + uri.getRawPath();
  }
}
