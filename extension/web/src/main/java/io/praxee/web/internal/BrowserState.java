package io.praxee.web.internal;

import io.praxee.Reply;
import io.praxee.plugin.Gate;
import io.praxee.plugin.Visit;
import io.praxee.web.internal.cookies.CookieJar;
import io.praxee.web.internal.forms.CsrfCheck;
import io.praxee.web.internal.session.RequestFlash;
import io.praxee.web.internal.session.RequestSession;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one request has to do with cookies. Each part is made when it is first used. */
final class BrowserState {
  private static final Set<String> PAGE_DESTINATIONS = Set.of("", "document", "iframe", "frame");

  private final BrowserStates shared;
  private final Visit visit;
  private @Nullable CookieJar jar;
  private @Nullable RequestSession session;
  private @Nullable RequestFlash flash;
  private @Nullable CsrfCheck csrf;
  private boolean committed;

  BrowserState(BrowserStates shared, Visit visit) {
    this.shared = shared;
    this.visit = visit;
  }

  CookieJar jar() {
    if (jar == null) {
      jar = new CookieJar(visit, shared.settings().cookies(), shared.clock().instant());
    }
    if (committed) {
      jar.close();
    }
    return jar;
  }

  RequestSession session() {
    if (session == null) {
      session = new RequestSession(shared.sessions(), visit, jar());
    }
    return session;
  }

  RequestFlash flash() {
    if (flash == null) {
      flash =
          new RequestFlash(
              shared.settings().flash(), shared.flashSeal(), shared.sessions().json(), jar());
    }
    return flash;
  }

  CsrfCheck csrf() {
    if (csrf == null) {
      csrf = new CsrfCheck(shared.settings().csrf(), () -> session().secret());
    }
    return csrf;
  }

  @Nullable Reply<?> refusalAsForged() {
    return csrf == null ? null : csrf.refusal();
  }

  boolean brought(String cookie) {
    return !visit.headerLines("Cookie").isEmpty() && jar().brought(cookie);
  }

  /** A request that failed or was forged changes nothing. */
  void commit(Gate.Outcome outcome) {
    try {
      if (outcome.failure().isPresent() || refusalAsForged() != null) {
        return;
      }
      if (session != null) {
        session.commit();
      }
      if (flash != null || (brought(shared.settings().flash().cookie()) && isNavigation())) {
        flash().commit();
      }
      if (jar != null) {
        jar.sendWith(outcome);
      }
    } finally {
      committed = true;
      if (jar != null) {
        jar.close();
      }
    }
  }

  /** An image or a script's call that overtakes the next page must not use its flash up. */
  private boolean isNavigation() {
    String accept = visit.header("Accept");
    return visit.exchange().isPresent()
        && PAGE_DESTINATIONS.contains(visit.header("Sec-Fetch-Dest"))
        && visit.header("X-Requested-With").isEmpty()
        && (accept.isEmpty() || accept.equals("*/*") || accept.contains("text/html"));
  }
}
