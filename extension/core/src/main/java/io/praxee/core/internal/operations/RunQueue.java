package io.praxee.core.internal.operations;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a node's operations, as a managed executor's own queue is the administrator's and often
 * endless.
 */
final class RunQueue {
  private final OperationSettings settings;
  private final Map<String, Run> admitted = new HashMap<>();
  private final Map<String, Runnable> waiting = new LinkedHashMap<>();
  private final Set<String> running = new HashSet<>();

  RunQueue(OperationSettings settings) {
    this.settings = settings;
  }

  /** Keeps a place, and tells whether there was one. */
  synchronized boolean admit(Run run) {
    boolean room = admitted.size() - settings.threads() < settings.queue();
    if (room) {
      admitted.put(run.id(), run);
    }
    return room;
  }

  /** {@code launch} hands the work to another thread, which calls {@link #finished} in the end. */
  void start(String id, Runnable launch) {
    synchronized (this) {
      if (admitted.containsKey(id)) {
        waiting.put(id, launch);
      }
    }
    launchWhatFits();
  }

  /** Gives up the place of an operation, unless it has a thread. */
  synchronized void withdraw(String id) {
    if (!running.contains(id)) {
      admitted.remove(id);
      waiting.remove(id);
    }
  }

  void finished(String id) {
    synchronized (this) {
      running.remove(id);
      admitted.remove(id);
    }
    launchWhatFits();
  }

  synchronized Optional<Run> find(String id) {
    return Optional.ofNullable(admitted.get(id));
  }

  /** Returns all that is admitted, and launches none of it any more. */
  synchronized List<Run> drain() {
    waiting.clear();
    return List.copyOf(admitted.values());
  }

  private void launchWhatFits() {
    for (Runnable launch = next(); launch != null; launch = next()) {
      launch.run();
    }
  }

  private synchronized @Nullable Runnable next() {
    if (waiting.isEmpty() || running.size() >= settings.threads()) {
      return null;
    }
    String id = waiting.keySet().iterator().next();
    running.add(id);
    return waiting.remove(id);
  }
}
