package io.praxee;

/**
 * The {@code If-Match}, {@code If-None-Match}, {@code If-Modified-Since} and {@code
 * If-Unmodified-Since} of a request. An action takes it as a parameter, and checks it before the
 * change, in the same transaction or under the same lock.
 *
 * <pre>{@code
 * public Post replace(long id, @Payload NewPost changed, Preconditions preconditions) {
 *   preconditions.check(Revision.of(posts.lock(id).version()));
 *   Post post = posts.save(id, changed);
 *   preconditions.changedTo(Revision.of(post.version()));
 *   return post;
 * }
 * }</pre>
 */
public interface Preconditions {
  /**
   * Compares them with the resource as it is. The answer to a read gets its validators.
   *
   * @throws ReplyException with 304 if the reader's copy is current, or 412 if a condition is false
   */
  void check(Revision current);

  /**
   * Compares them with a resource that does not exist, and that this request would create.
   *
   * @throws ReplyException with 412 if the client expected it to exist
   */
  void checkAbsent();

  /** Gives the answer the validators of the resource after its change. */
  void changedTo(Revision changed);
}
