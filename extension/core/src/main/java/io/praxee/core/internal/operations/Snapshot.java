package io.praxee.core.internal.operations;

import io.praxee.OperationStatus;
import io.praxee.Problem;
import io.praxee.core.internal.store.Packing;
import io.praxee.plugin.Store;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An operation as the store holds it.
 *
 * @param lifetime what it was written with, from which its age follows
 * @param result the address of its result, or empty text
 */
record Snapshot(
    Owner owner,
    Duration lifetime,
    OperationStatus.State state,
    int percent,
    String message,
    @Nullable Instant estimatedEnd,
    String result,
    @Nullable Problem problem) {
  static final String SPACE = "operations";
  static final Problem SERVER_STOPPED =
      Problem.of(
          500,
          "The server that ran the operation stopped, or lost its store. Some of the work may have been done.");

  static Snapshot queued(Owner owner, Duration lifetime) {
    return new Snapshot(owner, lifetime, OperationStatus.State.QUEUED, 0, "", null, "", null);
  }

  static Snapshot read(String value) {
    List<String> texts = Packing.unpack(value);
    return new Snapshot(
        new Owner(texts.get(0), texts.get(1)),
        Duration.parse(texts.get(2)),
        OperationStatus.State.valueOf(texts.get(3)),
        Integer.parseInt(texts.get(4)),
        texts.get(5),
        texts.get(6).isEmpty() ? null : Instant.parse(texts.get(6)),
        texts.get(7),
        texts.size() == 8
            ? null
            : Problem.of(Integer.parseInt(texts.get(8)), texts.get(9))
                .type(URI.create(texts.get(10))));
  }

  String text() {
    List<String> texts =
        new ArrayList<>(
            List.of(
                owner.identity(),
                owner.credentials(),
                lifetime.toString(),
                state.name(),
                Integer.toString(percent),
                message,
                Objects.toString(estimatedEnd, ""),
                result));
    if (problem != null) {
      texts.addAll(
          List.of(Integer.toString(problem.status()), problem.detail(), problem.type().toString()));
    }
    return Packing.pack(texts);
  }

  /** Tells whether this took the place of that entry. */
  boolean replaces(Store.Entry entry, String id, Store store) {
    return store.replace(SPACE, id, entry.value(), text(), lifetime);
  }

  boolean isFinal() {
    return switch (state) {
      case QUEUED, RUNNING, CANCELLING -> false;
      case CANCELLED, SUCCEEDED, FAILED -> true;
    };
  }

  Snapshot in(OperationStatus.State next) {
    return new Snapshot(owner, lifetime, next, percent, message, estimatedEnd, result, problem);
  }

  Snapshot at(int done, String doing) {
    return new Snapshot(owner, lifetime, state, done, doing, estimatedEnd, result, problem);
  }

  Snapshot expecting(Instant end) {
    return new Snapshot(owner, lifetime, state, percent, message, end, result, problem);
  }

  Snapshot succeeded(@Nullable URI address) {
    return new Snapshot(
        owner,
        lifetime,
        OperationStatus.State.SUCCEEDED,
        100,
        message,
        null,
        address == null ? "" : address.toASCIIString(),
        null);
  }

  Snapshot failed(Problem cause) {
    return new Snapshot(
        owner, lifetime, OperationStatus.State.FAILED, percent, message, null, "", cause);
  }
}
