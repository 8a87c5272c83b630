package io.praxee;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Values that no record describes: a query, a body, or a part of one. It is immutable, and may be
 * the type of a payload, a parameter or an attribute.
 *
 * <pre>{@code
 * Input recipe = request.bodyValues().expect("recipe{title, tags[], steps[]{text}}");
 * int page = request.queryValues().fetch("page", 1).as(Integer.class);
 * }</pre>
 *
 * <p>Where the client's input does not fit, a method throws a {@link ReplyException} for invalid
 * input that points to the place.
 */
public interface Input {
  /** Tells whether the client sent this value, even as null. */
  boolean isPresent();

  /** Returns the value under a key. It is absent if there is none, or if this is no object. */
  Input get(String key);

  /** Returns an object's keys in the order sent. It is empty for any other value. */
  Set<String> keys();

  /**
   * Returns a list's items. In a query or a form, a lone value, a repeated key and an object with
   * integer keys are lists too. Absence and null give no items; anything else is refused.
   */
  List<Input> items();

  /** Returns the text of a string, a number or a truth value. Of a repeated key the last counts. */
  Optional<String> text();

  /** Converts and validates this value, as it would be for a required parameter of that type. */
  <T> T as(Class<T> type);

  /** Returns the value under a key, and refuses one that is absent, null, blank or empty. */
  Input require(String key);

  /** Returns the value under a key, or the fallback, a {@link #plain()} value, if it is absent. */
  Input fetch(String key, Object fallback);

  /**
   * Returns this object with only what the filters allow. A value of another shape is dropped.
   *
   * <ul>
   *   <li>{@code title}: a scalar or a file
   *   <li>{@code tags[]}: a list of them
   *   <li><code>author{name, email}</code>: an object, filtered in turn
   *   <li><code>steps[]{text}</code>: a list of objects, or an object of them under integer keys
   *   <li><code>settings{*}</code>: an object with any content
   * </ul>
   *
   * @throws IllegalArgumentException if a filter is malformed
   */
  Input permit(String... filters);

  /** Permits one filter, then requires its key and returns the value under it. */
  Input expect(String filter);

  /**
   * Returns the value as a {@code Map}, {@code List}, {@code String}, {@code BigDecimal}, {@code
   * Boolean} or {@link Upload}, nested as it was sent. Absence gives null.
   */
  @Nullable Object plain();
}
