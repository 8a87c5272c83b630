package io.praxee.cdi.internal.stages;

import io.praxee.cdi.internal.rest.RoutedCall;
import io.praxee.core.internal.lifecycle.ActiveExchange;
import io.praxee.core.internal.lifecycle.CurrentExchange;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Carries a request from the last Jakarta REST filter to the first interceptor, which share only
 * their thread.
 */
public final class Handoff {
  @SuppressWarnings("ThreadLocalUsage") // Two applications must not see each other's requests.
  private final ThreadLocal<RoutedCall> waiting = new ThreadLocal<>();

  private final CurrentExchange current;

  public Handoff(CurrentExchange current) {
    this.current = current;
  }

  public void put(@Nullable RoutedCall call) {
    waiting.set(call);
  }

  RoutedCall take() {
    RoutedCall call =
        Objects.requireNonNull(waiting.get(), "A generated resource was called with no request.");
    waiting.set(null);
    return call;
  }

  @Nullable ActiveExchange find() {
    return current.find();
  }

  ActiveExchange exchange() {
    return (ActiveExchange) current.detach();
  }

  /** Is the body of every generated method. */
  public void callController() {
    ActiveExchange exchange = exchange();
    exchange.pipeline().callController(exchange);
  }
}
