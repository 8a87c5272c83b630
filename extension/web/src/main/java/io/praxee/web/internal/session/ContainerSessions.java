package io.praxee.web.internal.session;

import io.praxee.plugin.Visit;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Sessions as one text attribute of the {@code HttpSession}, which any server can replicate. The
 * attribute starts with the session's key, so a {@code JSESSIONID} alone opens nothing.
 */
public final class ContainerSessions implements SessionStore {
  private static final String ATTRIBUTE = "io.praxee.web.session";

  private final Object[] locks = Stream.generate(Object::new).limit(64).toArray();

  @Override
  public Optional<String> read(Visit visit, String key) {
    HttpSession session = request(visit).getSession(false);
    return session != null
            && session.getAttribute(ATTRIBUTE) instanceof String text
            && text.startsWith(key)
        ? Optional.of(text.substring(key.length()))
        : Optional.empty();
  }

  @Override
  public void update(
      Visit visit, String key, UnaryOperator<Optional<String>> change, Duration lifetime) {
    if (read(visit, key).isEmpty() && change.apply(Optional.empty()).isEmpty()) {
      return;
    }
    HttpSession session = request(visit).getSession();
    // A server may hand out a new HttpSession object for each request.
    synchronized (locks[Math.floorMod(session.getId().hashCode(), locks.length)]) {
      session.setAttribute(
          ATTRIBUTE, change.apply(read(visit, key)).map(text -> key + text).orElse(null));
    }
  }

  /** Leaves what the container and other servlets keep, but under a new id. */
  @Override
  public void end(Visit visit, String key) {
    HttpServletRequest request = request(visit);
    HttpSession session = request.getSession(false);
    if (session != null) {
      session.removeAttribute(ATTRIBUTE);
      request.changeSessionId();
    }
  }

  private static HttpServletRequest request(Visit visit) {
    return visit
        .serverObject(HttpServletRequest.class)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The container's session is out of this thread's reach. Read the session before the action returns."));
  }
}
