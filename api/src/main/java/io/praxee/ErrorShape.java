package io.praxee;

/**
 * A bean that replaces the body of errors and the status of invalid input. It serves the endpoints
 * that name it with {@link Errors}; if none does, it serves the application.
 *
 * <pre>{@code
 * @ApplicationScoped
 * public class Messages implements ErrorShape<Map<String, String>> {
 *   public int invalidInputStatus() { return 422; }
 *   public Map<String, String> body(Problem problem) { return Map.of("message", problem.detail()); }
 * }
 * }</pre>
 *
 * @param <T> the type of the body, which the documentation describes
 */
public interface ErrorShape<T> {
  /** Returns the body that stands for the problem. It is written as JSON. */
  T body(Problem problem);

  /** Returns the status for input that fails validation. Asked once, at deployment. */
  default int invalidInputStatus() {
    return 400;
  }

  /** Returns the media type of the body. Asked once, at deployment. */
  default String mediaType() {
    return "application/json";
  }
}
