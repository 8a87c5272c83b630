package io.praxee;

import io.praxee.internal.StatusPhrases;
import java.net.URI;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An error for the client, sent as RFC 9457 {@code application/problem+json} unless an {@link
 * ErrorShape} replaces that. It is immutable.
 *
 * <pre>{@code
 * return Reply.problem(Problem.of(409, "That title is taken.").with("takenBy", other.id()));
 * }</pre>
 */
public final class Problem {
  private static final Set<String> MEMBERS = Set.of("type", "title", "status", "detail", "errors");
  private static final URI BLANK = URI.create("about:blank");

  private final URI type;
  private final int status;
  private final String detail;
  private final List<InputError> errors;
  private final Map<String, Object> extensions;

  private Problem(
      URI type,
      int status,
      String detail,
      List<InputError> errors,
      Map<String, Object> extensions) {
    if (status < 400 || status > 599) {
      throw new IllegalArgumentException("A problem's status is 400 to 599, not " + status + ".");
    }
    this.type = type;
    this.status = status;
    this.detail = detail;
    this.errors = errors;
    this.extensions = extensions;
  }

  /** Returns a problem with a status from 400 to 599 and a sentence that names the cause. */
  public static Problem of(int status, String detail) {
    return new Problem(BLANK, status, detail, List.of(), Map.of());
  }

  /**
   * Returns the problem of invalid input. It is sent with 400, or with the {@link
   * ErrorShape#invalidInputStatus()}.
   */
  public static Problem invalid(List<InputError> errors) {
    if (errors.isEmpty()) {
      throw new IllegalArgumentException("Invalid input needs at least one error.");
    }
    String detail =
        errors.size() == 1
            ? "The request has 1 error."
            : "The request has " + errors.size() + " errors.";
    return of(400, detail).errors(errors);
  }

  /** Returns the address that identifies the kind of problem, {@code about:blank} by default. */
  public URI type() {
    return type;
  }

  /** Returns a copy of that kind. */
  public Problem type(URI type) {
    return new Problem(type, status, detail, errors, extensions);
  }

  /** Returns the status. */
  public int status() {
    return status;
  }

  /** Returns a copy with that status. */
  public Problem status(int status) {
    return new Problem(type, status, detail, errors, extensions);
  }

  /** Returns the standard phrase of the status. */
  public String title() {
    return StatusPhrases.of(status);
  }

  /** Returns the cause, as a sentence for people. */
  public String detail() {
    return detail;
  }

  /** Returns what is wrong with the input. It is empty for other problems. */
  public List<InputError> errors() {
    return errors;
  }

  /** Returns a copy with those errors. */
  public Problem errors(List<InputError> errors) {
    return new Problem(type, status, detail, List.copyOf(errors), extensions);
  }

  /** Returns the further members of the body. */
  public Map<String, Object> extensions() {
    return extensions;
  }

  /** Returns a copy with one more member. Its name must not be that of a standard one. */
  public Problem with(String name, Object value) {
    if (MEMBERS.contains(name)) {
      throw new IllegalArgumentException("A problem already has \"" + name + "\".");
    }
    Map<String, Object> more = new LinkedHashMap<>(extensions);
    more.put(name, value);
    return new Problem(type, status, detail, errors, Collections.unmodifiableMap(more));
  }

  @Override
  public String toString() {
    return status + " " + detail + (errors.isEmpty() ? "" : " " + errors);
  }
}
