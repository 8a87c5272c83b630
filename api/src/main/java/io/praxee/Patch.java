package io.praxee;

/**
 * A payload that changes a value: a JSON Merge Patch ({@code application/merge-patch+json}) or a
 * JSON Patch ({@code application/json-patch+json}). A malformed one gets 400 before the action
 * runs.
 *
 * <pre>{@code
 * public Post update(long id, @Payload Patch<NewPost> changes) {
 *   Post post = posts.find(id);
 *   return posts.save(id, changes.applyTo(new NewPost(post.title(), post.text())));
 * }
 * }</pre>
 *
 * @param <T> the type that is patched
 */
@FunctionalInterface
public interface Patch<T> {
  /**
   * Returns a changed copy, validated as a payload of that type is. {@link ReadOnly} attributes
   * keep their values. It may be called again, as after a conflict with another writer.
   *
   * @throws ReplyException with 409 if the patch does not fit the value, or for invalid input if
   *     the result is no valid {@code T}
   */
  T applyTo(T current);
}
