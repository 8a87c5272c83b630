package io.praxee.tck.lifecycle;

import io.praxee.Exchange;
import io.praxee.Key;
import io.praxee.Next;
import io.praxee.Reply;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Notes what runs. The request's {@code X-Script} lists the callbacks to note, and what each does.
 */
final class Script {
  private static final Key<StringJoiner> TRACE = Key.named("trace");

  private Script() {}

  static void note(Exchange exchange, String step) {
    StringJoiner trace = exchange.get(TRACE).orElseGet(() -> new StringJoiner(" "));
    exchange.put(TRACE, trace.add(step));
    exchange.response().header("X-Trace", trace.toString());
  }

  static @Nullable Object call(Exchange exchange, String id) {
    String conduct = conduct(exchange, id);
    if (conduct == null) {
      return null;
    }
    note(exchange, id);
    if (conduct.equals("set")) {
      exchange.response().status(403);
    }
    return switch (conduct) {
      case "reply" -> replyOf(id);
      case "throw" -> throw new IllegalStateException("secret of " + id);
      case "text" -> "ignored";
      case "false" -> false;
      default -> null;
    };
  }

  static @Nullable Reply<?> wrap(Exchange exchange, String stage, Next next) {
    String id = "around:" + stage;
    String conduct = conduct(exchange, id);
    if (conduct == null) {
      next.run();
      return null;
    }
    note(exchange, "(" + stage);
    try {
      int runs =
          switch (conduct) {
            case "reply", "nothing" -> 0;
            case "twice" -> 2;
            default -> 1;
          };
      for (int run = 0; run < runs; run++) {
        next.run();
      }
    } catch (IllegalStateException e) {
      if (!conduct.equals("rescue") && !conduct.equals("swallow")) {
        throw e;
      }
    }
    note(exchange, stage + ")");
    return conduct.endsWith("reply") || conduct.equals("rescue") ? replyOf(id) : null;
  }

  private static Reply<?> replyOf(String id) {
    return Reply.of(403, "from " + id);
  }

  private static @Nullable String conduct(Exchange exchange, String id) {
    for (String entry : exchange.request().header("X-Script").orElse("").split(" ", -1)) {
      String[] sides = (entry + "=").split("=", -1);
      if (sides[0].equals(id) || sides[0].equals("*")) {
        return sides[1];
      }
    }
    return null;
  }
}
