package io.praxee.embedded.internal;

import jakarta.enterprise.context.BeforeDestroyed;
import jakarta.enterprise.context.Destroyed;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Event;
import java.util.Map;
import org.jboss.weld.context.bound.BoundLiteral;
import org.jboss.weld.context.bound.BoundRequestContext;
import org.jboss.weld.environment.se.WeldContainer;

/**
 * The CDI request scope, kept as a servlet container keeps it: active on the thread that receives
 * the request, with beans that live until the response is complete.
 */
final class RequestScopes {
  private final BoundRequestContext context;
  private final Event<Object> initialized;
  private final Event<Object> beforeDestroyed;
  private final Event<Object> destroyed;

  RequestScopes(WeldContainer beans) {
    context = beans.select(BoundRequestContext.class, BoundLiteral.INSTANCE).get();
    Event<Object> events = beans.getBeanManager().getEvent();
    initialized = events.select(Initialized.Literal.REQUEST);
    beforeDestroyed = events.select(BeforeDestroyed.Literal.REQUEST);
    destroyed = events.select(Destroyed.Literal.REQUEST);
  }

  /** Does the work in a new scope, whose beans are kept in {@code store}. */
  void begin(Map<String, Object> store, Runnable work) {
    within(
        store,
        () -> {
          initialized.fire(this);
          work.run();
        });
  }

  /** Destroys the beans in {@code store}. No request scope may be active on this thread. */
  void end(Map<String, Object> store) {
    within(
        store,
        () -> {
          try {
            beforeDestroyed.fire(this);
          } finally {
            context.invalidate();
          }
        });
    destroyed.fire(this);
  }

  private void within(Map<String, Object> store, Runnable work) {
    context.associate(store);
    context.activate();
    try {
      work.run();
    } finally {
      try {
        context.deactivate();
      } finally {
        context.dissociate(store);
      }
    }
  }
}
