package io.praxee.web.internal.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.web.ServerEvent;
import java.util.regex.Pattern;

/** Writes {@code text/event-stream}. */
final class EventText {
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

  private EventText() {}

  /** Returns what a client ignores. */
  static byte[] comment() {
    return new byte[] {':', '\n', '\n'};
  }

  static byte[] of(ServerEvent event, String data) {
    StringBuilder text = new StringBuilder(data.length() + 32);
    event.name().ifPresent(name -> text.append("event: ").append(name).append('\n'));
    event.id().ifPresent(id -> text.append("id: ").append(id).append('\n'));
    event
        .retry()
        .ifPresent(
            retry -> text.append("retry: ").append(Math.max(0, retry.toMillis())).append('\n'));
    for (String line : LINE_BREAK.split(data, -1)) {
      text.append("data: ").append(line).append('\n');
    }
    return text.append('\n').toString().getBytes(UTF_8);
  }
}
