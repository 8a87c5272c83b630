package io.praxee.core.internal.operations;

import io.praxee.Exchange;
import io.praxee.Hrefs;
import io.praxee.Link;
import io.praxee.OperationActions;
import io.praxee.OperationStatus;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.ReplyException;
import io.praxee.core.internal.callers.Sender;
import io.praxee.core.internal.store.Heartbeat;
import io.praxee.plugin.Store;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Answers the {@link OperationActions}, from the store alone, so that any node can. */
final class StatusResource {
  static final String SHOW = "showOperation";
  static final String CANCEL = "cancelOperation";
  static final String ID = "operationId";

  private final Store store;
  private final Heartbeat heartbeat;
  private final Function<Exchange, Sender> callers;
  private final RunQueue queue;

  StatusResource(
      Store store, Heartbeat heartbeat, Function<Exchange, Sender> callers, RunQueue queue) {
    this.store = store;
    this.heartbeat = heartbeat;
    this.callers = callers;
    this.queue = queue;
  }

  Reply<OperationStatus> show(Exchange exchange) {
    Snapshot snapshot = update(exchange, UnaryOperator.identity());
    if (!snapshot.result().isEmpty()) {
      return Reply.<OperationStatus>seeOther(URI.create(snapshot.result()))
          .header("Cache-Control", "no-store");
    }
    return reply(
        200, snapshot, idIn(exchange), exchange.action().endpoint().type(), exchange.hrefs());
  }

  Reply<OperationStatus> cancel(Exchange exchange) {
    Snapshot snapshot =
        update(
            exchange,
            present ->
                switch (present.state()) {
                  case QUEUED -> present.in(OperationStatus.State.CANCELLED);
                  case RUNNING -> present.in(OperationStatus.State.CANCELLING);
                  default -> present;
                });
    if (snapshot.isFinal() && snapshot.state() != OperationStatus.State.CANCELLED) {
      return Reply.conflict()
          .detail(
              "The operation has already "
                  + snapshot.state().name().toLowerCase(Locale.ROOT)
                  + ".");
    }
    // Another node hears of it at its next beat.
    queue.find(idIn(exchange)).ifPresent(heartbeat::beat);
    return reply(
        202, snapshot, idIn(exchange), exchange.action().endpoint().type(), exchange.hrefs());
  }

  private Snapshot update(Exchange exchange, UnaryOperator<Snapshot> change) {
    String id = idIn(exchange);
    Sender caller = callers.apply(exchange);
    while (true) {
      Store.Entry entry = store.get(Snapshot.SPACE, id).orElseThrow(StatusResource::unknown);
      Snapshot stored = Snapshot.read(entry.value());
      if (!stored.owner().is(caller, id)) {
        throw unknown();
      }
      boolean lost =
          !stored.isFinal()
              && heartbeat.isLost(entry, stored.lifetime())
              && queue.find(id).isEmpty();
      Snapshot next = lost ? stored.failed(Snapshot.SERVER_STOPPED) : change.apply(stored);
      if (next.state() == stored.state() || next.replaces(entry, id, store)) {
        return next;
      }
    }
  }

  /** Another caller's operation looks like none at all. */
  private static ReplyException unknown() {
    return Reply.notFound()
        .detail("You have no operation with this id, or it has expired.")
        .toException();
  }

  private static String idIn(Exchange exchange) {
    return exchange.request().param(ID, String.class).orElseThrow();
  }

  static Reply<OperationStatus> reply(
      int status, Snapshot snapshot, String id, Class<?> endpoint, Hrefs hrefs) {
    Link self = hrefs.link("self", endpoint, SHOW, id);
    Problem problem = snapshot.problem();
    boolean cancellable =
        !snapshot.isFinal() && snapshot.state() != OperationStatus.State.CANCELLING;
    Reply<OperationStatus> reply =
        Reply.of(
                status,
                new OperationStatus(
                    id,
                    snapshot.state(),
                    snapshot.percent(),
                    snapshot.message().isEmpty() ? null : snapshot.message(),
                    snapshot.isFinal() ? null : snapshot.estimatedEnd(),
                    problem == null
                        ? null
                        : new OperationStatus.Failure(
                            problem.type(), problem.title(), problem.status(), problem.detail()),
                    cancellable
                        ? List.of(self, hrefs.link("cancel", endpoint, CANCEL, id))
                        : List.of(self)))
            .header("Cache-Control", "no-store");
    Reply<OperationStatus> located = status == 202 ? reply.location(self.href()) : reply;
    return snapshot.isFinal() ? located : located.header("Retry-After", "1");
  }
}
