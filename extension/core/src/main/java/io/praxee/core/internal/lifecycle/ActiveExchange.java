package io.praxee.core.internal.lifecycle;

import io.praxee.Exchange;
import io.praxee.Hrefs;
import io.praxee.Key;
import io.praxee.Mode;
import io.praxee.Reply;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.reply.PendingResponse;
import io.praxee.core.internal.support.Log;
import io.praxee.model.ActionModel;
import java.security.Principal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;

/** The state of one request. One thread at a time works on it. */
public final class ActiveExchange implements Exchange {
  private final Pipeline pipeline;
  private final Facilities facilities;
  private final Server server;
  private final RoutedRequest request;
  private final PendingResponse response;
  private final @Nullable Timeline timeline;
  private final Progress progress = new Progress();
  private @Nullable Map<Object, Object> values;
  private @Nullable Deque<Runnable> closers;
  private @Nullable Hrefs hrefs;

  ActiveExchange(
      Pipeline pipeline,
      Facilities facilities,
      Server server,
      RoutedRequest request,
      PendingResponse response) {
    this.pipeline = pipeline;
    this.facilities = facilities;
    this.server = server;
    this.request = request;
    this.response = response;
    timeline =
        facilities.mode() == Mode.DEVELOPMENT || facilities.observers().any()
            ? new Timeline(facilities.observers())
            : null;
  }

  public Pipeline pipeline() {
    return pipeline;
  }

  @Override
  public RoutedRequest request() {
    return request;
  }

  @Override
  public PendingResponse response() {
    return response;
  }

  @Override
  public ActionModel action() {
    return pipeline.action();
  }

  @Override
  public void identify(Principal caller, Set<String> roles) {
    request.identify(caller, roles);
  }

  /** Takes over what gates have left for this request. */
  public void inherit(Map<Key<?>, Object> stored, List<UnaryOperator<String>> messageFilters) {
    values().putAll(stored);
    progress.messageFilters = messageFilters;
  }

  /** Returns the exception that made the response a 500, as it was logged. */
  public @Nullable Throwable failure() {
    return progress.failure;
  }

  @Override
  public Hrefs hrefs() {
    if (hrefs == null) {
      hrefs = facilities.hrefs().apply(this);
    }
    return hrefs;
  }

  @Override
  @SuppressWarnings("unchecked") // A value is stored only under a key of its own type.
  public <T> Optional<T> get(Key<T> key) {
    T value = values == null ? null : (T) values.get(key);
    return value == null && progress.outer != null
        ? progress.outer.get(key)
        : Optional.ofNullable(value);
  }

  @Override
  public <T> void put(Key<T> key, T value) {
    values().put(key, value);
  }

  @Override
  public void onClose(Runnable task) {
    if (closers == null) {
      closers = new ArrayDeque<>();
    }
    closers.push(task);
  }

  @Override
  public Reply<byte[]> include(String path, String accept) {
    if (progress.outer != null) {
      throw new IllegalStateException(
          action() + " is included, and cannot include another action.");
    }
    return facilities.includes().run(this, path, accept);
  }

  @Override
  public Exchange detach() {
    return this;
  }

  /**
   * Runs the tasks that wait for the end, and deletes spooled input. A second call does nothing.
   */
  public void close() {
    while (closers != null && !closers.isEmpty()) {
      try {
        closers.pop().run();
      } catch (RuntimeException e) {
        Log.PRAXEE.log(Level.WARNING, "A task at the end of " + action() + " failed.", e);
      }
    }
    if (!progress.closed) {
      progress.closed = true;
      request.close();
    }
  }

  /** Returns the instance that serves this request, the same one each time. */
  public Object instanceOf(BeanRef bean) {
    if (!bean.isPerRequest()) {
      return bean.shared();
    }
    Object instance = values().get(bean);
    if (instance == null) {
      instance = bean.create(this::onClose);
      values().put(bean, instance);
    }
    return instance;
  }

  /**
   * Makes a reply the response.
   *
   * @param by who decided so
   * @param checked whether the contract has to declare it
   */
  void shortcut(Reply<?> reply, String by, boolean checked) {
    response.set(reply);
    progress.exemptStatus = checked && !request().input().isRefusal(reply) ? 0 : response.status();
    if (timeline != null) {
      timeline.shortcutBy(by);
    }
  }

  Runnable checkpoint() {
    return response.checkpoint();
  }

  void stageStarts(String stage) {
    if (timeline != null) {
      timeline.stageStarts(stage);
    }
  }

  void stageEnds(String stage) {
    if (timeline != null && progress.awaited == null) {
      timeline.stageEnds(stage, this);
    }
  }

  @Nullable Timeline timeline() {
    return timeline;
  }

  Progress progress() {
    return progress;
  }

  public Server server() {
    return server;
  }

  private Map<Object, Object> values() {
    if (values == null) {
      values = new HashMap<>();
    }
    return values;
  }
}
