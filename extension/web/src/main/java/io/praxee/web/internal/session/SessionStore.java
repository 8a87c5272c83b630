package io.praxee.web.internal.session;

import io.praxee.plugin.Visit;
import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Keeps the text of sessions on the server. */
public interface SessionStore {
  Optional<String> read(Visit visit, String key);

  /** Changes a session's text atomically, and renews its lifetime. No text means no session. */
  void update(Visit visit, String key, UnaryOperator<Optional<String>> change, Duration lifetime);

  void end(Visit visit, String key);
}
