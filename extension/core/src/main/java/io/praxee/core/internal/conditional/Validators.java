package io.praxee.core.internal.conditional;

import io.praxee.IncomingRequest;
import io.praxee.OutgoingResponse;
import io.praxee.Reply;
import io.praxee.Revision;
import io.praxee.core.internal.http.Verbs;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** What the conditions of a request are compared with. */
public final class Validators {
  static final String IF_MATCH = "If-Match";
  static final String IF_NONE_MATCH = "If-None-Match";
  static final String IF_UNMODIFIED_SINCE = "If-Unmodified-Since";

  private final @Nullable EntityTag tag;
  private final @Nullable Instant modified;

  private Validators(@Nullable EntityTag tag, @Nullable Instant modified) {
    this.tag = tag;
    this.modified = modified;
  }

  /** Returns those of a revision. A time in the future would hide the changes until then. */
  public static Validators of(Revision revision, String variant) {
    Instant now = Instant.now();
    return new Validators(
        EntityTag.of(revision.version(), variant),
        revision
            .modified()
            .map(time -> (time.isAfter(now) ? now : time).truncatedTo(ChronoUnit.SECONDS))
            .orElse(null));
  }

  /** Returns those that a response has. */
  public static Validators in(OutgoingResponse response) {
    return new Validators(
        response
            .header("ETag")
            .flatMap(text -> EntityTag.parseAll(text).stream().findFirst())
            .orElse(null),
        response.header("Last-Modified").flatMap(HttpDates::parse).orElse(null));
  }

  public void addTo(OutgoingResponse response) {
    if (tag != null) {
      response.header("ETag", tag.toString());
    }
    if (modified != null) {
      response.header("Last-Modified", HttpDates.format(modified));
    }
  }

  /**
   * Returns 304 or 412 in the order of RFC 9110, section 13.2.2, or null if the request goes on.
   */
  public @Nullable Reply<?> refusal(IncomingRequest request) {
    boolean read = Verbs.isRead(request.method());
    String match = request.header(IF_MATCH).orElse(null);
    if (match != null && !isAny(match) && !matches(match, read, EntityTag::matchesStrongly)) {
      return Reply.preconditionFailed().detail(whyNoMatch(match));
    }
    if (match == null
        && modified != null
        && date(request, IF_UNMODIFIED_SINCE).filter(modified::isAfter).isPresent()) {
      return Reply.preconditionFailed()
          .detail("The resource has changed since the time in If-Unmodified-Since. Read it again.");
    }
    String noneMatch = request.header(IF_NONE_MATCH).orElse(null);
    if (noneMatch == null) {
      boolean current =
          read
              && modified != null
              && date(request, "If-Modified-Since")
                  .filter(since -> !since.isBefore(modified))
                  .isPresent();
      return current ? Reply.notModified() : null;
    }
    if (isAny(noneMatch)
        || matches(noneMatch, read, (one, other) -> one.opaque().equals(other.opaque()))) {
      return read
          ? Reply.notModified()
          : Reply.preconditionFailed()
              .detail("The resource exists, in a state that If-None-Match rules out.");
    }
    return null;
  }

  /** Tells whether a part may be sent, as the client's {@code If-Range} names this very content. */
  public boolean allowRange(IncomingRequest request) {
    String condition = request.header("If-Range").orElse(null);
    if (condition == null) {
      return true;
    }
    List<EntityTag> tags = EntityTag.parseAll(condition);
    return tags.size() == 1
        ? tag != null && tag.matchesStrongly(tags.get(0))
        : modified != null && HttpDates.parse(condition).equals(Optional.of(modified));
  }

  /** A change is made to the resource, so a tag of any of its representations will do. */
  private boolean matches(
      String header, boolean exactly, BiPredicate<EntityTag, EntityTag> comparison) {
    EntityTag own = tag;
    return own != null
        && EntityTag.parseAll(header).stream()
            .anyMatch(
                sent ->
                    exactly
                        ? comparison.test(own, sent)
                        : comparison.test(own.withoutVariant(), sent.withoutVariant()));
  }

  private static String whyNoMatch(String header) {
    return EntityTag.parseAll(header).stream().allMatch(EntityTag::weak)
        ? "If-Match needs a strong ETag, with its quotation marks and without W/."
        : "The resource has changed since the ETag in If-Match was sent. Read it again.";
  }

  static boolean isAny(String header) {
    return header.strip().equals("*");
  }

  static Optional<Instant> date(IncomingRequest request, String header) {
    return request.header(header).flatMap(HttpDates::parse);
  }
}
