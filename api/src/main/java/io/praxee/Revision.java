package io.praxee;

import java.time.Instant;
import java.util.Optional;

/**
 * One state of a resource, from which its {@code ETag} and {@code Last-Modified} are made.
 *
 * @param version a text that differs whenever the resource does
 * @param modified when it last changed, if that is known
 */
public record Revision(String version, Optional<Instant> modified) {
  /** Returns the revision with that version, such as a digest of the content. */
  public static Revision of(String version) {
    return new Revision(version, Optional.empty());
  }

  /** Returns the revision with that number, such as an entity's {@code @Version}. */
  public static Revision of(long version) {
    return of(Long.toString(version));
  }

  /** Returns the revision of a resource that has only a time of change, to its full precision. */
  public static Revision of(Instant modified) {
    return of(modified.getEpochSecond() + "." + modified.getNano()).modifiedAt(modified);
  }

  /** Returns a copy with that time of change. */
  public Revision modifiedAt(Instant time) {
    return new Revision(version, Optional.of(time));
  }
}
