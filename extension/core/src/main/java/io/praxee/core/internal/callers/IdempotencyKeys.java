package io.praxee.core.internal.callers;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Exchange;
import io.praxee.Header;
import io.praxee.Idempotent;
import io.praxee.Key;
import io.praxee.Reply;
import io.praxee.ReplyException;
import io.praxee.Stage;
import io.praxee.core.internal.http.HeaderLine;
import io.praxee.core.internal.http.Verbs;
import io.praxee.core.internal.lifecycle.ActiveExchange;
import io.praxee.core.internal.reply.PendingResponse;
import io.praxee.core.internal.store.Heartbeat;
import io.praxee.core.internal.store.Packing;
import io.praxee.core.internal.support.Digests;
import io.praxee.plugin.ActionDefinition;
import io.praxee.plugin.Store;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a request at most once for each caller and key, and replays its reply. */
public final class IdempotencyKeys {
  static final String REPLAYED = "Idempotent-Replayed";

  private static final String HEADER = "Idempotency-Key";
  private static final String ABOUT =
      "A text of your own, such as a UUID, that makes this request safe to repeat.";
  private static final String SPACE = "idempotency-keys";
  private static final String RUNNING = "running";
  private static final String DONE = "done";
  private static final long LONGEST_PAUSE_MILLIS = 250;
  private static final Key<Claim> CLAIM = Key.named("idempotency claim");

  /** The settings under {@code praxee.idempotency}. */
  public record Settings(
      @Doc("How long a key and its reply are kept.") @Default("PT24H") Duration lifetime,
      @Doc("How long a repeat waits for the first request to end.") @Default("PT5S")
          Duration patience,
      @Doc("The bytes of the largest reply that is kept.") @Default("1048576") @Min(0)
          int replySize) {}

  /** The header of an action that needs none. */
  public record OptionalKey(
      @Header(HEADER) @Doc(ABOUT) @Size(min = 1, max = 255) @Nullable String key) {}

  /** The header of an action that needs it. */
  public record RequiredKey(@Header(HEADER) @Doc(ABOUT) @Size(min = 1, max = 255) String key) {}

  private final Store store;
  private final Heartbeat heartbeat;
  private final Function<Exchange, Sender> callers;
  private final Settings settings;

  public IdempotencyKeys(
      Store store, Heartbeat heartbeat, Function<Exchange, Sender> callers, Settings settings) {
    this.store = store;
    this.heartbeat = heartbeat;
    this.callers = callers;
    this.settings = settings;
  }

  public void attach(ActionDefinition action) {
    Idempotent declared = action.annotation(Idempotent.class).orElse(null);
    if (declared == null) {
      return;
    }
    if (!Verbs.changes(action)) {
      if (action.method().isAnnotationPresent(Idempotent.class)) {
        action.mistake("it is a read, which is always safe to repeat. Remove @Idempotent.");
      }
      return;
    }
    action.addParams(declared.required() ? RequiredKey.class : OptionalKey.class);
    action.addResponse(
        409,
        "The first request with this `Idempotency-Key` is still running, or its reply is lost.");
    action.addResponse(422, "This `Idempotency-Key` was used for another request.");
    action.addResponse(503, "The server cannot take the request now.");
    action.before(Stage.ACTION, "idempotency_key", this::claimOrReplay);
    action.after(
        Stage.ACTION,
        "idempotency_key",
        exchange -> {
          exchange.get(CLAIM).ifPresent(claim -> claim.returned = true);
          return null;
        });
  }

  private @Nullable Reply<?> claimOrReplay(Exchange exchange)
      throws IOException, InterruptedException {
    String given = exchange.request().param(HEADER, String.class).orElse(null);
    if (given == null || Verbs.isRead(exchange.request().method())) {
      return null;
    }
    String key =
        Digests.of(callers.apply(exchange).identity(), given.replaceFirst("^\"(.+)\"$", "$1"));
    String fingerprint = Fingerprint.of(exchange);
    long start = System.nanoTime();
    for (long pause = 10; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
      Store.Entry entry = store.get(SPACE, key).orElse(null);
      if (entry == null && new Claim(key, fingerprint).take(exchange)) {
        return null;
      }
      Reply<?> answer = entry == null ? null : answerToRepeat(entry, fingerprint);
      if (answer != null) {
        return answer;
      }
      if (System.nanoTime() - start >= settings.patience().toNanos()) {
        return Reply.conflict()
            .header("Retry-After", "1")
            .detail(
                "The first request with this Idempotency-Key is still running. Repeat it later.");
      }
      Thread.sleep(pause);
    }
  }

  /** Is null while the first request runs. */
  private @Nullable Reply<?> answerToRepeat(Store.Entry entry, String fingerprint) {
    List<String> texts = Packing.unpack(entry.value());
    if (!texts.get(0).equals(fingerprint)) {
      return Reply.unprocessableContent()
          .detail(
              "This Idempotency-Key was used for a request with another address or body. Use a new key.");
    }
    if (texts.get(1).equals(DONE)) {
      return KeptReply.replay(texts.subList(2, texts.size()));
    }
    return heartbeat.isLost(entry, Duration.parse(texts.get(2)))
        ? Reply.conflict()
            .detail(
                "The server stopped during the first request with this Idempotency-Key, which may or may not have taken effect. Check that, then use a new key.")
        : null;
  }

  /** The right to run a request, until its reply is in the store. */
  private final class Claim implements Heartbeat.Holder {
    private static final String RELEASED = "";

    private final String key;
    private final String fingerprint;
    private final String running;
    private volatile @Nullable String outcome;
    private volatile long ended;
    boolean returned;

    Claim(String key, String fingerprint) {
      this.key = key;
      this.fingerprint = fingerprint;
      running =
          Packing.pack(
              List.of(
                  fingerprint,
                  RUNNING,
                  settings.lifetime().toString(),
                  UUID.randomUUID().toString()));
    }

    boolean take(Exchange exchange) {
      try {
        if (!store.replace(SPACE, key, null, running, settings.lifetime())) {
          return false;
        }
      } catch (ReplyException unavailable) {
        // It may have been written all the same, and would then block the retry.
        end(RELEASED);
        heartbeat.add(this);
        throw unavailable;
      }
      heartbeat.add(this);
      PendingResponse response = ((ActiveExchange) exchange).response();
      List<HeaderLine> earlier = List.copyOf(response.headerLines());
      exchange.put(CLAIM, this);
      // A reply that is not streamed is sent after this, so a repeat finds it.
      exchange.onClose(
          () -> {
            end(invitesRetry(response) ? RELEASED : done(response, earlier));
            heartbeat.beat(this);
          });
      return true;
    }

    private boolean invitesRetry(PendingResponse response) {
      return (response.status() == 500 && !returned)
          || (response.status() >= 400 && response.header("Retry-After").isPresent());
    }

    private String done(PendingResponse response, List<HeaderLine> earlier) {
      List<String> texts = new ArrayList<>(List.of(fingerprint, DONE));
      texts.addAll(KeptReply.of(response, earlier, settings.replySize()));
      return Packing.pack(texts);
    }

    private void end(String value) {
      ended = System.nanoTime();
      outcome = value;
    }

    @Override
    public boolean beat() {
      String value = outcome;
      if (value == null) {
        store.replace(SPACE, key, running, running, settings.lifetime());
      } else if (System.nanoTime() - ended < Heartbeat.LONGEST_DELAY.toNanos()) {
        store.replace(
            SPACE,
            key,
            running,
            value,
            value.equals(RELEASED) ? Duration.ZERO : settings.lifetime());
      }
      return value == null;
    }
  }
}
