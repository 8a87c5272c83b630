package io.praxee.web;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A server-sent event. It is immutable. */
public final class ServerEvent {
  private final Object data;
  private final @Nullable String name;
  private final @Nullable String id;
  private final @Nullable Duration retry;

  private ServerEvent(
      Object data, @Nullable String name, @Nullable String id, @Nullable Duration retry) {
    this.data = data;
    this.name = name;
    this.id = id;
    this.retry = retry;
  }

  /** Returns an event. Text is sent as it is, and any other value as JSON. */
  public static ServerEvent of(Object data) {
    return new ServerEvent(Objects.requireNonNull(data, "data"), null, null, null);
  }

  /** Returns the data. */
  public Object data() {
    return data;
  }

  /** Returns a copy for the listeners of that name, which is one line. */
  public ServerEvent name(String name) {
    return new ServerEvent(data, oneLine(name), id, retry);
  }

  /** Returns the name; without one, browsers call it {@code message}. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  /**
   * Returns a copy with an id of one line, which a client that reconnects sends as {@code
   * Last-Event-ID}.
   */
  public ServerEvent id(String id) {
    return new ServerEvent(data, name, oneLine(id), retry);
  }

  /** Returns the id. */
  public Optional<String> id() {
    return Optional.ofNullable(id);
  }

  /** Returns a copy that tells the client how long to wait before it reconnects. */
  public ServerEvent retry(Duration retry) {
    return new ServerEvent(data, name, id, retry);
  }

  /** Returns that time. */
  public Optional<Duration> retry() {
    return Optional.ofNullable(retry);
  }

  private static String oneLine(String text) {
    if (text.chars().anyMatch(c -> c == '\n' || c == '\r' || c == 0)) {
      throw new IllegalArgumentException("An event's name or id cannot hold a line break or NUL.");
    }
    return text;
  }
}
