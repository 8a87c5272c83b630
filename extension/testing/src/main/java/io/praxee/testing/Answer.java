package io.praxee.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.client.internal.Deadline;
import io.praxee.client.internal.Json;
import io.praxee.client.internal.Request;
import io.praxee.client.internal.TimedBody;
import io.praxee.core.internal.http.MediaType;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;

/**
 * A response.
 *
 * @param json its body if that is JSON, as bytes; any other is left unread, as it may never end
 */
record Answer(int status, HttpHeaders headers, Optional<byte[]> json) {

  static Answer to(Request request, HttpClient http, Duration timeout)
      throws IOException, InterruptedException {
    HttpResponse<TimedBody> response = request.send(http, Deadline.after(timeout));
    try (TimedBody body = response.body()) {
      boolean json =
          response.headers().firstValue("Content-Type").filter(Json::isJson).isPresent()
              && !request.verb().equals("HEAD");
      return new Answer(
          response.statusCode(),
          response.headers(),
          json ? Optional.of(body.readAllBytes()) : Optional.empty());
    }
  }

  Optional<String> mediaType() {
    return headers.firstValue("Content-Type").flatMap(MediaType::parse).map(MediaType::essence);
  }

  @Override
  public String toString() {
    String text = json.map(bytes -> new String(bytes, UTF_8)).orElse(mediaType().orElse(""));
    return (status + " " + (text.length() > 400 ? text.substring(0, 400) + "..." : text)).strip();
  }
}
