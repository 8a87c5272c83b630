package io.praxee.web.internal;

import io.praxee.Exchange;
import io.praxee.Key;
import io.praxee.Reply;
import io.praxee.ReplyException;
import io.praxee.plugin.Gate;
import io.praxee.plugin.Visit;
import io.praxee.web.internal.cookies.Seal;
import io.praxee.web.internal.session.Sessions;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** Gives each request its {@link BrowserState}, and writes that back once nothing can change it. */
record BrowserStates(WebSettings settings, Sessions sessions, Seal flashSeal, Clock clock)
    implements Gate {
  private static final Key<BrowserState> STATE = Key.named("browser state");

  static BrowserState of(Exchange exchange) {
    return exchange
        .get(STATE)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The plugin web is off. Remove praxee.web.enabled=false."));
  }

  @Override
  public @Nullable Reply<?> enter(Visit visit) {
    visit.put(STATE, new BrowserState(this, visit));
    return null;
  }

  @Override
  public @Nullable Reply<?> leave(Visit visit, Outcome outcome) {
    try {
      visit.get(STATE).ifPresent(state -> state.commit(outcome));
      return null;
    } catch (ReplyException storeRefused) {
      return storeRefused.reply();
    }
  }
}
