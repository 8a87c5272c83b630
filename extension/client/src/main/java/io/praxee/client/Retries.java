package io.praxee.client;

import io.praxee.client.internal.Request;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Decides whether a request may be sent again: only if a second run can do no more than the first.
 */
final class Retries {
  private static final Set<Integer> PASSING = Set.of(429, 502, 503, 504);
  private static final long FIRST_PAUSE_MILLIS = 100;

  private Retries() {}

  static boolean allows(Response response) {
    Request request = response.request();
    boolean stillRunning =
        response.status() == 409 && request.keyed() && response.retryAfter().isPresent();
    return stillRunning || (PASSING.contains(response.status()) && isRepeatable(request));
  }

  static boolean allows(Request request, IOException failure) {
    if (failure instanceof ConnectException || failure instanceof HttpConnectTimeoutException) {
      return true;
    }
    return isRepeatable(request)
        && !(failure instanceof HttpTimeoutException || failure instanceof InterruptedIOException);
  }

  /** It doubles up to about six seconds, and varies, so that clients do not return together. */
  static Duration pause(int attempt) {
    long longest = FIRST_PAUSE_MILLIS << Math.min(attempt, 6);
    return Duration.ofMillis(ThreadLocalRandom.current().nextLong(longest / 2, longest + 1));
  }

  private static boolean isRepeatable(Request request) {
    return request.isRead()
        || request.verb().equals("PUT")
        || request.verb().equals("DELETE")
        || request.keyed();
  }
}
