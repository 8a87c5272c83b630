package io.praxee.client;

import io.praxee.client.internal.Request;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call that failed: the server was out of reach, or its reply does not fit the contract. An error
 * status is a {@link ProblemException}.
 */
public sealed class ClientException extends RuntimeException
    permits ClientException.Timeout, ProblemException {
  private static final long serialVersionUID = 1L;

  ClientException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  static ClientException of(Request request, IOException failure, Duration timeout) {
    if (failure instanceof HttpTimeoutException) {
      return new Timeout(request + " did not answer within " + timeout + ".", failure);
    }
    String cause =
        failure instanceof ConnectException
            ? "no connection could be made"
            : Objects.toString(failure.getMessage(), failure.toString());
    return new ClientException(request + " failed: " + cause + ".", failure);
  }

  static ClientException interrupted(Request request, InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new ClientException(request + " was interrupted.", cause);
  }

  /** The time ran out. The server may have done what was asked, or may yet do it. */
  public static final class Timeout extends ClientException {
    private static final long serialVersionUID = 1L;

    Timeout(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }
}
