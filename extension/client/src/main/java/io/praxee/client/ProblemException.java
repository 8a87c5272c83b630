package io.praxee.client;

import io.praxee.ErrorShape;
import io.praxee.Problem;
import io.praxee.Responds;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * An answer with an error status. The usual ones have subclasses.
 *
 * <pre>{@code
 * try {
 *   posts.create(post);
 * } catch (ProblemException.InvalidInput refused) {
 *   refused.problem().errors().forEach(error -> show(error.pointer(), error.detail()));
 * }
 * }</pre>
 *
 * <p>A serialized copy keeps only the message and the status.
 */
public sealed class ProblemException extends ClientException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final transient Answer answer;

  private record Answer(Response response, Problem problem, Contracts contracts) {}

  private ProblemException(Answer answer) {
    super(message(answer.response(), answer.problem()), null);
    this.status = answer.problem().status();
    this.answer = answer;
  }

  static ProblemException of(Response response, Problem problem, Contracts contracts) {
    Answer answer = new Answer(response, problem, contracts);
    return switch (problem.status()) {
      case 400, 422 -> new InvalidInput(answer);
      case 401 -> new Unauthorized(answer);
      case 403 -> new Forbidden(answer);
      case 404, 410 -> new NotFound(answer);
      case 409 -> new Conflict(answer);
      case 412, 428 -> new PreconditionFailed(answer);
      case 429 -> new TooManyRequests(answer);
      default -> problem.status() >= 500 ? new ServerError(answer) : new ProblemException(answer);
    };
  }

  private static String message(Response response, Problem problem) {
    return response.request()
        + " failed with "
        + problem.status()
        + " "
        + problem.title()
        + ". "
        + problem.detail()
        + problem.errors().stream()
            .map(error -> "\n  " + error.in() + " " + error.pointer() + ": " + error.detail())
            .collect(Collectors.joining());
  }

  /** Returns the status, from 400 to 599. */
  public int status() {
    return status;
  }

  /**
   * Returns the problem. If the body is in another shape, the problem's detail is the start of its
   * text; see {@link #body}.
   */
  public Problem problem() {
    return answer.problem();
  }

  /** Returns the headers of the response. Their names ignore case. */
  public Map<String, List<String>> headers() {
    return answer.response().headers();
  }

  /** Returns how long the server asked the client to wait. */
  public Optional<Duration> retryAfter() {
    return answer.response().retryAfter();
  }

  /**
   * Reads the body as the type of an {@link ErrorShape} or of a {@link Responds}, or as a {@code
   * String}.
   *
   * @throws ClientException if it does not fit
   */
  public <T> T body(Class<T> type) {
    return answer.response().read(type, answer.contracts());
  }

  /** 400 or 422: {@code problem().errors()} points to what is wrong. */
  public static final class InvalidInput extends ProblemException {
    private static final long serialVersionUID = 1L;

    private InvalidInput(Answer answer) {
      super(answer);
    }
  }

  /** 401: the caller is not known. */
  public static final class Unauthorized extends ProblemException {
    private static final long serialVersionUID = 1L;

    private Unauthorized(Answer answer) {
      super(answer);
    }
  }

  /** 403: the caller may not do that. */
  public static final class Forbidden extends ProblemException {
    private static final long serialVersionUID = 1L;

    private Forbidden(Answer answer) {
      super(answer);
    }
  }

  /** 404 or 410: there is no such resource. */
  public static final class NotFound extends ProblemException {
    private static final long serialVersionUID = 1L;

    private NotFound(Answer answer) {
      super(answer);
    }
  }

  /** 409: the request does not fit the state of the resource. */
  public static final class Conflict extends ProblemException {
    private static final long serialVersionUID = 1L;

    private Conflict(Answer answer) {
      super(answer);
    }
  }

  /** 412 or 428: a precondition is false or missing. */
  public static final class PreconditionFailed extends ProblemException {
    private static final long serialVersionUID = 1L;

    private PreconditionFailed(Answer answer) {
      super(answer);
    }
  }

  /** 429: a rate limit is spent. */
  public static final class TooManyRequests extends ProblemException {
    private static final long serialVersionUID = 1L;

    private TooManyRequests(Answer answer) {
      super(answer);
    }
  }

  /** Any status from 500. */
  public static final class ServerError extends ProblemException {
    private static final long serialVersionUID = 1L;

    private ServerError(Answer answer) {
      super(answer);
    }
  }
}
