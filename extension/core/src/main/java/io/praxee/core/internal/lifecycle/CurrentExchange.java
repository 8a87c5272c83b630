package io.praxee.core.internal.lifecycle;

import io.praxee.Exchange;
import io.praxee.Hrefs;
import io.praxee.IncomingRequest;
import io.praxee.Key;
import io.praxee.OutgoingResponse;
import io.praxee.Reply;
import io.praxee.model.ActionModel;
import java.security.Principal;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The injectable exchange, which stands for the request of the calling thread. There is one for
 * each application.
 */
public final class CurrentExchange implements Exchange {
  @SuppressWarnings("ThreadLocalUsage") // Two applications must not see each other's requests.
  private final ThreadLocal<ActiveExchange> bound = new ThreadLocal<>();

  public @Nullable ActiveExchange find() {
    return bound.get();
  }

  /** Does work for a request on this thread, which may be in the middle of another. */
  public <T> T during(ActiveExchange exchange, Supplier<T> work) {
    ActiveExchange outer = bound.get();
    bound.set(exchange);
    try {
      return work.get();
    } finally {
      bound.set(outer);
    }
  }

  @Override
  public Exchange detach() {
    ActiveExchange exchange = bound.get();
    if (exchange == null) {
      throw new IllegalStateException(
          "This thread is not handling a request to an action. For work on another thread, hand it exchange.detach().");
    }
    return exchange;
  }

  @Override
  public IncomingRequest request() {
    return detach().request();
  }

  @Override
  public OutgoingResponse response() {
    return detach().response();
  }

  @Override
  public ActionModel action() {
    return detach().action();
  }

  @Override
  public void identify(Principal caller, Set<String> roles) {
    detach().identify(caller, roles);
  }

  @Override
  public Hrefs hrefs() {
    return detach().hrefs();
  }

  @Override
  public <T> Optional<T> get(Key<T> key) {
    return detach().get(key);
  }

  @Override
  public <T> void put(Key<T> key, T value) {
    detach().put(key, value);
  }

  @Override
  public void onClose(Runnable task) {
    detach().onClose(task);
  }

  @Override
  public Reply<byte[]> include(String path, String accept) {
    return detach().include(path, accept);
  }
}
