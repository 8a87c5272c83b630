package io.praxee.core.internal.operations;

import io.praxee.Exchange;
import io.praxee.Hrefs;
import io.praxee.Key;
import io.praxee.Operation;
import io.praxee.OperationActions;
import io.praxee.OperationStatus;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.Stage;
import io.praxee.core.internal.callers.Sender;
import io.praxee.core.internal.contract.ActionDraft;
import io.praxee.core.internal.contract.EndpointDraft;
import io.praxee.core.internal.hrefs.ContractHrefs;
import io.praxee.core.internal.lifecycle.ActiveExchange;
import io.praxee.core.internal.lifecycle.Server;
import io.praxee.core.internal.store.Heartbeat;
import io.praxee.core.internal.support.Log;
import io.praxee.model.ResponseHeader;
import io.praxee.plugin.Store;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts the operations that actions return. */
public final class Operations {
  private static final Key<Admission> ADMISSION = Key.named("operation");
  private static final Problem NOT_STARTED =
      Problem.of(503, "The server could not start the operation.");

  private final Store store;
  private final Heartbeat heartbeat;
  private final Function<Exchange, Sender> callers;
  private final OperationSettings settings;
  private final RunQueue queue;
  private final StatusResource resource;

  public Operations(
      Store store,
      Heartbeat heartbeat,
      Function<Exchange, Sender> callers,
      OperationSettings settings) {
    this.store = store;
    this.heartbeat = heartbeat;
    this.callers = callers;
    this.settings = settings;
    queue = new RunQueue(settings);
    resource = new StatusResource(store, heartbeat, callers, queue);
  }

  public void attach(ActionDraft action, List<EndpointDraft> endpoints) {
    if (servesStatus(action.endpoint())
        && Set.of(StatusResource.SHOW, StatusResource.CANCEL).contains(action.name())) {
      Function<Exchange, Reply<OperationStatus>> answer =
          action.name().equals(StatusResource.SHOW) ? resource::show : resource::cancel;
      // Lazily, so that the endpoint's callbacks have authenticated the caller.
      action.supply(
          action.method().getParameters()[1],
          exchange -> (Supplier<Reply<OperationStatus>>) () -> answer.apply(exchange));
      action.addResponse(503, "The server cannot take the request now.");
    } else if (action.returns().operation()) {
      Stream.concat(
              Stream.of(action.endpoint()),
              endpoints.stream().filter(other -> isBeside(other, action.endpoint())))
          .filter(Operations::servesStatus)
          .findFirst()
          .ifPresentOrElse(
              home -> attachStart(action, home.type()),
              () ->
                  action.mistake(
                      "it returns an Operation, but no endpoint of its API and version serves the status. Let one that has no parent extend OperationActions."));
    }
  }

  /** Ends this node's operations as failed, without waiting for their threads. */
  public void shutdown() {
    queue.drain().forEach(Run::shutDown);
  }

  private static boolean servesStatus(EndpointDraft endpoint) {
    return OperationActions.class.isAssignableFrom(endpoint.type());
  }

  private static boolean isBeside(EndpointDraft other, EndpointDraft own) {
    return other.api().equals(own.api())
        && (other.versions().isEmpty() || other.versions().containsAll(own.versions()));
  }

  private void attachStart(ActionDraft action, Class<?> home) {
    action.addResponse(202, "The operation is under way.");
    action.addResponseHeader(
        202, new ResponseHeader("Location", true, "", "The address of its status."));
    action.addResponse(503, "The server cannot take the request now.");
    action.before(Stage.ACTION, "admit_operation", this::admit);
    action.after(
        Stage.ACTION,
        "start_operation",
        exchange -> {
          if (exchange.response().body().orElse(null) instanceof Operation work) {
            exchange.get(ADMISSION).orElseThrow().start(work, (ActiveExchange) exchange, home);
          }
          return null;
        });
  }

  /** Before the action, so that a full queue or a store that is down leaves nothing half done. */
  private @Nullable Reply<?> admit(Exchange exchange) {
    String id = UUID.randomUUID().toString();
    Snapshot queued = Snapshot.queued(Owner.of(callers.apply(exchange), id), settings.lifetime());
    Run run = new Run(id, queued, store, heartbeat, () -> queue.withdraw(id));
    if (!queue.admit(run)) {
      return Reply.serviceUnavailable()
          .header("Retry-After", "5")
          .detail("Too many operations are waiting. Try again later.");
    }
    Admission admission = new Admission(run);
    exchange.put(ADMISSION, admission);
    exchange.onClose(admission::close);
    store.put(Snapshot.SPACE, id, queued.text(), queued.lifetime());
    admission.recorded = true;
    heartbeat.add(run);
    return null;
  }

  private final class Admission {
    private final Run run;
    private boolean recorded;
    private boolean started;

    Admission(Run run) {
      this.run = run;
    }

    void start(Operation work, ActiveExchange exchange, Class<?> home) {
      Hrefs hrefs = ((ContractHrefs) exchange.hrefs()).frozen();
      Reply<OperationStatus> accepted =
          StatusResource.reply(202, run.snapshot(), run.id(), home, hrefs);
      Server server = exchange.server();
      String action = exchange.action().toString();
      Runnable launch =
          server.inBackground(
              () -> {
                try {
                  run.perform(work, hrefs, server, action);
                } finally {
                  // The place is free before a client can see the end, and start another.
                  queue.finished(run.id());
                  heartbeat.beat(run);
                }
              });
      exchange.response().status(202).body(accepted.body().orElseThrow());
      accepted.headers().forEach((name, values) -> exchange.response().header(name, values.get(0)));
      started = true;
      queue.start(run.id(), () -> launch(launch));
    }

    private void launch(Runnable launch) {
      try {
        launch.run();
      } catch (RuntimeException refused) {
        Log.PRAXEE.log(Level.WARNING, "The executor refused an operation.", refused);
        run.abandon(NOT_STARTED);
        queue.finished(run.id());
      }
    }

    void close() {
      if (!started) {
        queue.withdraw(run.id());
      }
      if (!started && recorded) {
        run.discard();
      }
    }
  }
}
