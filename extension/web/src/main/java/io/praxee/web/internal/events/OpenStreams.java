package io.praxee.web.internal.events;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Exchange;
import io.praxee.Reply;
import io.praxee.web.EventStream;
import io.praxee.web.EventStreams;
import io.praxee.web.ServerEvent;
import io.praxee.web.internal.text.JsonValues;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionHandler;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * An application's event streams, and the few threads that serve them all. None runs until a stream
 * is open.
 */
public final class OpenStreams implements EventStreams {
  /** The settings under {@code praxee.web.events}. */
  public record Settings(
      @Doc("The streams that may be open on one node.") @Default("10000") @Min(1) int maxStreams,
      @Doc("The bytes that may wait for one client before its stream is closed.")
          @Default("1048576")
          @Min(1)
          int backlogSize,
      @Doc(
              "After how long an idle stream gets a comment, which finds out whether the client has left.")
          @Default("15s")
          Duration heartbeat,
      @Doc("How long one write may wait for a client.") @Default("30s") Duration writeTimeout,
      @Doc("The threads that write, besides those that wait for a slow client.")
          @Default("4")
          @Min(1)
          @Max(MOST_THREADS)
          int threads) {}

  private static final int MOST_THREADS = 256;
  private static final Duration TICK = Duration.ofMillis(250);

  private final Settings settings;
  private final Exchange exchange;
  private final JsonValues json;
  private final Semaphore places;
  private final Set<QueuedStream> open = ConcurrentHashMap.newKeySet();
  private final Map<String, Set<QueuedStream>> byTopic = new ConcurrentHashMap<>();
  private final ThreadPoolExecutor writers;
  private final ScheduledThreadPoolExecutor timer;
  private final AtomicBoolean ticking = new AtomicBoolean();

  public OpenStreams(Settings settings, Exchange exchange, JsonValues json, ClassLoader loader) {
    this.settings = settings;
    this.exchange = exchange;
    this.json = json;
    places = new Semaphore(settings.maxStreams());
    ThreadFactory threads =
        task -> {
          Thread thread = new Thread(null, task, "praxee-events", 0, false);
          thread.setDaemon(true);
          thread.setContextClassLoader(loader);
          return thread;
        };
    RejectedExecutionHandler whileStopping = new ThreadPoolExecutor.DiscardPolicy();
    writers =
        new ThreadPoolExecutor(
            settings.threads(),
            MOST_THREADS,
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(),
            threads,
            whileStopping);
    writers.allowCoreThreadTimeOut(true);
    timer = new ScheduledThreadPoolExecutor(1, threads, whileStopping);
  }

  @Override
  public EventStream open(String... topics) {
    Exchange request = exchange.detach();
    List<String> wanted = List.of(topics);
    if (!places.tryAcquire()) {
      throw Reply.serviceUnavailable()
          .header("Retry-After", "10")
          .detail("Too many event streams are open.")
          .toException();
    }
    QueuedStream stream = new QueuedStream(this::encode, writers, settings.backlogSize());
    open.add(stream);
    wanted.forEach(
        topic ->
            byTopic.compute(
                topic,
                (same, known) -> {
                  Set<QueuedStream> streams = known == null ? ConcurrentHashMap.newKeySet() : known;
                  streams.add(stream);
                  return streams;
                }));
    stream.onClose(() -> forget(stream, wanted));
    // The stream may never start: the request may be a HEAD, or fail after this.
    request.onClose(stream::end);
    request
        .response()
        .header("Cache-Control", "no-cache, no-transform")
        .header("X-Accel-Buffering", "no");
    if (ticking.compareAndSet(false, true)) {
      var unused =
          timer.scheduleWithFixedDelay(
              this::tick, TICK.toMillis(), TICK.toMillis(), TimeUnit.MILLISECONDS);
    }
    return stream;
  }

  private void forget(QueuedStream stream, List<String> topics) {
    topics.forEach(
        topic ->
            byTopic.computeIfPresent(
                topic,
                (same, streams) -> {
                  streams.remove(stream);
                  return streams.isEmpty() ? null : streams;
                }));
    open.remove(stream);
    places.release();
  }

  @Override
  public void publish(String topic, ServerEvent event) {
    Set<QueuedStream> streams = byTopic.get(topic);
    if (streams != null) {
      byte[] bytes = encode(event);
      streams.forEach(stream -> stream.offer(bytes));
    }
  }

  private byte[] encode(ServerEvent event) {
    return EventText.of(event, json.textOf(event.data()));
  }

  /** Each writer that a slow client holds is replaced, so that the other clients do not wait. */
  private void tick() {
    long now = System.nanoTime();
    int stalled = 0;
    for (QueuedStream stream : open) {
      stalled += stream.tend(now, settings.heartbeat(), TICK, settings.writeTimeout()) ? 1 : 0;
    }
    int wanted = Math.min(MOST_THREADS, settings.threads() + stalled);
    if (wanted != writers.getCorePoolSize()) {
      writers.setCorePoolSize(wanted);
    }
  }

  public void stop() {
    timer.shutdownNow();
    open.forEach(QueuedStream::close);
    writers.shutdown();
    try {
      writers.awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      writers.shutdownNow();
      open.forEach(QueuedStream::end);
    }
  }
}
