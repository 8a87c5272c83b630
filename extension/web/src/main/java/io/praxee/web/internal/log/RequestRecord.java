package io.praxee.web.internal.log;

import io.praxee.Exchange;
import io.praxee.Input;
import io.praxee.Key;
import io.praxee.plugin.Visit;
import io.praxee.web.internal.auth.Authorization;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the log knows of one request. */
final class RequestRecord {
  static final Key<RequestRecord> KEY = Key.named("request record");

  final String id;
  final long start = System.nanoTime();

  /** Whether the request got so far that the body is read anyway. */
  boolean reachedPayload;

  /** The body's values with the sensitive ones masked, once they have been looked at. */
  @Nullable Object payload;

  private final Visit visit;
  private final ParameterFilter filter;
  private @Nullable Secrets secrets;

  RequestRecord(String id, Visit visit, ParameterFilter filter) {
    this.id = id;
    this.visit = visit;
    this.filter = filter;
  }

  /** Looks through the input. Only an error, or a log of payloads, is worth that. */
  Secrets secrets() {
    if (secrets == null) {
      Secrets found = new Secrets(filter.mask());
      Authorization sent = Authorization.of(visit.header("Authorization"));
      found.add(sent.credentials());
      sent.tokenValue().ifPresent(found::add);
      sent.userAndPassword().ifPresent(pair -> found.add(pair.getValue()));
      visit
          .exchange()
          .map(Exchange::request)
          .ifPresent(
              request -> {
                filter.values(request.pathValues(), found::add);
                filter.values(plain(request::queryValues), found::add);
                request
                    .headers()
                    .forEach(
                        (name, lines) ->
                            found.add(filter.isSensitive(name.replace('-', '_')) ? lines : null));
                payload =
                    reachedPayload ? filter.values(plain(request::bodyValues), found::add) : null;
              });
      secrets = found;
    }
    return secrets;
  }

  private static @Nullable Object plain(Supplier<Input> input) {
    try {
      return input.get().plain();
    } catch (RuntimeException unreadable) {
      return null;
    }
  }
}
