package io.praxee.core.internal.boot;

import io.praxee.Callers;
import io.praxee.Exchange;
import io.praxee.Patch;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.beans.Beans;
import io.praxee.core.internal.binding.Binding;
import io.praxee.core.internal.callers.IdempotencyKeys;
import io.praxee.core.internal.callers.RateLimits;
import io.praxee.core.internal.callers.Sender;
import io.praxee.core.internal.conditional.CacheHeaders;
import io.praxee.core.internal.conditional.ConditionalRequests;
import io.praxee.core.internal.config.Configuration;
import io.praxee.core.internal.contract.ActionDraft;
import io.praxee.core.internal.contract.EndpointDraft;
import io.praxee.core.internal.download.Downloads;
import io.praxee.core.internal.hrefs.CreatedLocation;
import io.praxee.core.internal.operations.OperationSettings;
import io.praxee.core.internal.operations.Operations;
import io.praxee.core.internal.store.ChosenStore;
import io.praxee.core.internal.store.Heartbeat;
import io.praxee.core.internal.store.StoreSettings;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.model.ResponseHeader;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Attaches what HTTP itself offers to the actions that ask for it; the others get no callback. It
 * comes after plugins and controllers, so that it sees only requests which they let through.
 */
final class HttpSemantics {
  private static final Duration SHORTEST_LEASE = Duration.ofSeconds(1);

  private final ChosenStore store;
  private final Heartbeat heartbeat;
  private final RateLimits rateLimits;
  private final IdempotencyKeys idempotencyKeys;
  private final Operations operations;
  private final Mistakes mistakes;
  private @Nullable BeanRef callers;

  HttpSemantics(Configuration configuration, Mistakes mistakes) {
    this.mistakes = mistakes;
    StoreSettings kept = configuration.read("praxee.store", StoreSettings.class);
    IdempotencyKeys.Settings keys =
        configuration.read("praxee.idempotency", IdempotencyKeys.Settings.class);
    OperationSettings work = configuration.read("praxee.operations", OperationSettings.class);
    atLeast(SHORTEST_LEASE, kept.lease(), "praxee.store.lease");
    // The entry of a dead node must be seen as lost before it expires.
    Duration shortest = kept.lease().multipliedBy(2);
    atLeast(shortest, keys.lifetime(), "praxee.idempotency.lifetime");
    atLeast(shortest, work.lifetime(), "praxee.operations.lifetime");
    store = new ChosenStore(kept);
    heartbeat = new Heartbeat(kept.lease());
    Function<Exchange, Sender> caller = exchange -> Sender.of(exchange, callers);
    rateLimits =
        new RateLimits(
            store, caller, configuration.read("praxee.rate-limits", RateLimits.Settings.class));
    idempotencyKeys = new IdempotencyKeys(store, heartbeat, caller, keys);
    operations = new Operations(store, heartbeat, caller, work);
  }

  ChosenStore store() {
    return store;
  }

  void attach(List<EndpointDraft> endpoints, Beans beans, Binding binding) {
    List<BeanRef> found = beans.resolve(Callers.class);
    if (found.size() > 1) {
      mistakes.add(
          found.stream()
              .map(bean -> bean.beanClass().getSimpleName())
              .collect(Collectors.joining(", ")),
          "each implements Callers. Keep one.");
    }
    callers = found.isEmpty() ? null : found.get(0);
    for (EndpointDraft endpoint : endpoints) {
      for (ActionDraft action : endpoint.actions()) {
        rateLimits.attach(action);
        idempotencyKeys.attach(action);
        ConditionalRequests.attach(action);
        CacheHeaders.attach(action);
        Downloads.describe(action);
        describePatch(action);
        CreatedLocation.attach(action, endpoints, binding);
        operations.attach(action, endpoints);
      }
    }
  }

  void shutdown() {
    operations.shutdown();
    heartbeat.stop();
  }

  private static void describePatch(ActionDraft action) {
    if (Arrays.asList(action.method().getParameterTypes()).contains(Patch.class)) {
      action.addResponse(409, "The patch does not fit the resource as it is now.");
      action.addResponseHeader(
          415, new ResponseHeader("Accept-Patch", false, "", "The formats that a patch may have."));
    }
  }

  private void atLeast(Duration least, Duration given, String key) {
    if (given.compareTo(least) < 0) {
      mistakes.add(key, "it is " + given + ". Give at least " + least + ".");
    }
  }
}
