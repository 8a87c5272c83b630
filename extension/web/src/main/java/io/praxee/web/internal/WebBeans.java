package io.praxee.web.internal;

import io.praxee.Exchange;
import io.praxee.plugin.PageGuard;
import io.praxee.web.Cookies;
import io.praxee.web.Csrf;
import io.praxee.web.EventStreams;
import io.praxee.web.Flash;
import io.praxee.web.Redirects;
import io.praxee.web.RequestId;
import io.praxee.web.Session;
import io.praxee.web.internal.cookies.PlainCookies;
import io.praxee.web.internal.cookies.SealedCookies;
import io.praxee.web.internal.forms.MaskedTokens;
import io.praxee.web.internal.log.RequestLog;
import io.praxee.web.internal.pages.PageHeaders;
import io.praxee.web.internal.pages.SafeRedirects;
import io.praxee.web.internal.session.CurrentFlash;
import io.praxee.web.internal.session.CurrentSession;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The injectable features. Each stands for the request of the calling thread, and keeps nothing of
 * it.
 */
@ApplicationScoped
public class WebBeans implements PageGuard {
  @Inject WebPlugin plugin;
  @Inject Exchange exchange;

  @Produces
  @ApplicationScoped
  Cookies plain() {
    return new PlainCookies(() -> state().jar(), plugin.json());
  }

  @Produces
  @ApplicationScoped
  @Cookies.Signed
  Cookies signed() {
    return new SealedCookies(
        () -> state().jar(), plugin.parts().signed(), plugin.json(), this::identityUsed);
  }

  @Produces
  @ApplicationScoped
  @Cookies.Encrypted
  Cookies encrypted() {
    return new SealedCookies(
        () -> state().jar(), plugin.parts().encrypted(), plugin.json(), this::identityUsed);
  }

  @Produces
  @ApplicationScoped
  Session session() {
    return new CurrentSession(() -> state().session(), plugin.json(), this::identityUsed);
  }

  @Produces
  @ApplicationScoped
  Flash flash() {
    return new CurrentFlash(() -> state().flash(), plugin.json());
  }

  @Produces
  @ApplicationScoped
  Csrf csrf() {
    return () -> token(exchange);
  }

  @Produces
  @ApplicationScoped
  Redirects redirects() {
    return new SafeRedirects(exchange, plugin.parts().targets(), 303);
  }

  @Produces
  @ApplicationScoped
  EventStreams streams() {
    return plugin.parts().streams();
  }

  @Produces
  @ApplicationScoped
  RequestId requestId() {
    return () -> RequestLog.idOf(exchange);
  }

  @Override
  public Map<String, String> formFields(Exchange page, String verb, URI href) {
    return plugin.givesTokens() ? Map.of(Csrf.FIELD, token(page)) : Map.of();
  }

  @Override
  public Map<String, String> metaTags(Exchange page) {
    return plugin.givesTokens()
        ? new TreeMap<>(Map.of("csrf-param", Csrf.FIELD, "csrf-token", token(page)))
        : Map.of();
  }

  @Override
  public Optional<String> nonce(Exchange page) {
    return PageHeaders.nonce(page);
  }

  private static String token(Exchange page) {
    return MaskedTokens.mask(BrowserStates.of(page).session().start());
  }

  private BrowserState state() {
    return BrowserStates.of(exchange);
  }

  private void identityUsed() {
    state().csrf().identityUsed();
  }
}
