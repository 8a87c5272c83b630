package io.praxee.core.internal.lifecycle;

import io.praxee.Next;
import io.praxee.Reply;
import io.praxee.ReplyException;
import io.praxee.SkipCallback;
import io.praxee.core.internal.support.Throwables;
import io.praxee.plugin.AroundCallback;
import io.praxee.plugin.Callback;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A callback, a rescue or the work of an added stage.
 *
 * @param name what {@link SkipCallback} calls it
 * @param label what logs and documents call it
 * @param byPlugin whether a plugin added it, which then answers for the statuses that it sends
 * @param code the call
 */
public record Hook(String name, String label, boolean byPlugin, Code code) {
  /**
   * The call. Its further argument is the {@link Next} of an around, or the exception of a rescue.
   */
  @FunctionalInterface
  interface Code {
    @Nullable Object call(ActiveExchange exchange, @Nullable Object further) throws Throwable;
  }

  public static Hook ofPlugin(String name, Callback callback) {
    return new Hook(name, name, true, (exchange, none) -> callback.call(exchange));
  }

  public static Hook ofPluginAround(String name, AroundCallback callback) {
    return new Hook(
        name,
        name,
        true,
        (exchange, next) -> callback.call(exchange, (Next) Objects.requireNonNull(next)));
  }

  /** Makes the call, and tells whether it shortcut by returning or throwing a reply. */
  boolean shortcuts(ActiveExchange exchange, @Nullable Object further) {
    Reply<?> reply;
    try {
      reply = replyIn(code.call(exchange, further), exchange);
    } catch (Throwable thrown) {
      reply = thrownReply(thrown);
    }
    if (reply != null) {
      exchange.shortcut(reply, label, !byPlugin);
    }
    return reply != null;
  }

  /** Returns the reply that an exception carries, and throws any other exception on. */
  static Reply<?> thrownReply(Throwable thrown) {
    if (Throwables.layers(thrown).get(0) instanceof ReplyException carrier) {
      return carrier.reply();
    }
    throw Throwables.<RuntimeException>rethrow(thrown);
  }

  private static @Nullable Reply<?> replyIn(@Nullable Object result, ActiveExchange exchange) {
    Object value = result instanceof Optional<?> optional ? optional.orElse(null) : result;
    return value == null
        ? null
        : value instanceof Reply<?> reply ? reply : exchange.server().replyOf(value);
  }
}
