package io.praxee.client.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A response's body whose reads time out. The JDK's own timeout ends with the headers. */
public final class TimedBody extends InputStream implements HttpResponse.BodySubscriber<TimedBody> {
  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
  private final Deque<ByteBuffer> buffers = new ArrayDeque<>();
  private final Deadline deadline;
  private boolean limitsPauses;
  private boolean ended;

  private record Arrival(List<ByteBuffer> buffers, boolean last, @Nullable Throwable failure) {}

  TimedBody(Deadline deadline) {
    this.deadline = deadline;
  }

  /** From now on the time allowed applies to each pause, and no longer to the whole. */
  public void limitOnlyPauses() {
    limitsPauses = true;
  }

  @Override
  public int read() throws IOException {
    return fill() ? buffers.element().get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, buffers.element().remaining());
    buffers.element().get(into, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    buffers.removeIf(buffer -> !buffer.hasRemaining());
    while (buffers.isEmpty() && !ended) {
      Arrival next = await();
      if (next.failure() != null) {
        arrivals.add(next);
        throw new IOException("the reply was cut off", next.failure());
      }
      next.buffers().stream().filter(ByteBuffer::hasRemaining).forEach(buffers::add);
      ended = next.last();
      onceSubscribed(flow -> flow.request(1));
    }
    return !buffers.isEmpty();
  }

  private Arrival await() throws IOException {
    try {
      Duration patience = limitsPauses ? deadline.allowed() : deadline.left();
      Arrival next = arrivals.poll(patience.toNanos(), TimeUnit.NANOSECONDS);
      if (next == null) {
        throw new HttpTimeoutException("The body did not come in time.");
      }
      return next;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  @Override
  public void close() {
    if (!ended) {
      onError(new IOException("The body is closed."));
      onceSubscribed(Flow.Subscription::cancel);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A subscription reports failures to onError.
  private void onceSubscribed(Consumer<Flow.Subscription> signal) {
    subscription.thenAccept(signal);
  }

  @Override
  public CompletionStage<TimedBody> getBody() {
    return CompletableFuture.completedFuture(this);
  }

  @Override
  public void onSubscribe(Flow.Subscription flow) {
    subscription.complete(flow);
    flow.request(1);
  }

  @Override
  public void onNext(List<ByteBuffer> item) {
    arrivals.add(new Arrival(item, false, null));
  }

  @Override
  public void onError(Throwable failure) {
    arrivals.add(new Arrival(List.of(), true, failure));
  }

  @Override
  public void onComplete() {
    arrivals.add(new Arrival(List.of(), true, null));
  }
}
