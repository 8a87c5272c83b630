package io.praxee.core.internal.lifecycle;

import io.praxee.Reply;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the life cycle needs from the server that runs it. */
public interface Server {
  /**
   * Returns the reply that a response of the server's own type stands for; null for any other
   * value.
   */
  @Nullable Reply<?> replyOf(Object value);

  /** Returns what the application's own exception mappers make of an exception, if anything. */
  @Nullable Reply<?> map(Throwable thrown);

  /** Does work on a thread that may have no request scope. */
  <T> T inRequestScope(Supplier<T> work);

  /**
   * Takes work during a request, and returns a task that starts it on a background thread with the
   * caller's context. Any thread may run that task later.
   */
  Runnable inBackground(Runnable work);
}
