package io.praxee.core.internal.lifecycle;

import io.praxee.Mode;
import io.praxee.Reply;
import io.praxee.core.internal.binding.write.View;
import io.praxee.core.internal.download.Downloads;
import io.praxee.core.internal.http.HeaderLine;
import io.praxee.core.internal.http.ServerResponse;
import io.praxee.core.internal.reply.ActionReplies;
import io.praxee.core.internal.reply.BodyEncoder;
import io.praxee.core.internal.reply.ErrorFormat;
import io.praxee.core.internal.reply.PendingResponse;
import io.praxee.core.internal.reply.ResponseCheck;
import io.praxee.core.internal.reply.ResponseHead;
import io.praxee.core.internal.support.Log;
import io.praxee.core.internal.support.Throwables;
import io.praxee.internal.Downloadable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** The work of one action's response stage, and what follows once no callback is left. */
public final class Responder {
  private final ActionReplies replies;
  private final BodyEncoder encoder;
  private final ResponseCheck check;
  private final ErrorFormat lastResort;
  private final Downloads downloads;
  private final boolean development;

  public Responder(
      ActionReplies replies,
      BodyEncoder encoder,
      ResponseCheck check,
      ErrorFormat lastResort,
      Downloads downloads,
      Mode mode) {
    this.downloads = downloads;
    this.replies = replies;
    this.encoder = encoder;
    this.check = check;
    this.lastResort = lastResort;
    this.development = mode == Mode.DEVELOPMENT;
  }

  ActionReplies replies() {
    return replies;
  }

  void preload(Object body, ActiveExchange exchange) {
    encoder.preload(body, View.of(exchange));
  }

  boolean encodeAndCheck(ActiveExchange exchange) {
    PendingResponse response = exchange.response();
    encode(exchange);
    List<String> breaches =
        response.status() == exchange.progress().exemptStatus
            ? List.of()
            : check.breaches(response, exchange);
    if (breaches.isEmpty()) {
      return true;
    }
    String breach = "The response breaks the contract. " + String.join(" ", breaches);
    Log.PRAXEE.warning(exchange.action() + ": " + breach);
    if (development) {
      exchange.shortcut(Reply.internalServerError().detail(breach), "the response check", false);
    }
    return !development;
  }

  /** Returns what to send. Whatever goes wrong here, it is a proper error. */
  ServerResponse finish(ActiveExchange exchange) {
    ServerResponse sent;
    try {
      // Last, so that no file is opened for a response that a callback then replaces.
      if (exchange.response().body().orElse(null) instanceof Downloadable download) {
        downloads.answer(exchange, download);
      }
      encode(exchange);
      sent = head(exchange);
    } catch (Throwable thrown) {
      sent = fail(exchange, thrown);
    }
    Timeline timeline = exchange.timeline();
    if (timeline != null) {
      timeline.requestEnds(exchange, sent.status());
    }
    return sent;
  }

  ServerResponse fail(ActiveExchange exchange, Throwable thrown) {
    Rescues.fail(exchange, thrown);
    encodeFailure(exchange);
    return head(exchange);
  }

  private void encode(ActiveExchange exchange) {
    try {
      encoder.encode(exchange.response(), exchange.request().offer(), exchange);
    } catch (Exception e) {
      throw Throwables.<RuntimeException>rethrow(e);
    }
  }

  /** The application's own error shape may be what failed. */
  private void encodeFailure(ActiveExchange exchange) {
    try {
      encoder.encode(exchange.response(), null, exchange);
    } catch (Exception shapeFailed) {
      try {
        BodyEncoder.encodeError(exchange.response(), lastResort);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private ServerResponse head(ActiveExchange exchange) {
    RoutedRequest request = exchange.request();
    String vary = request.match().vary();
    if (replies.offers().varies()
        && request.match().suffix().isEmpty()
        && !vary.endsWith("Accept")) {
      vary = vary.isEmpty() ? "Accept" : vary + ", Accept";
    }
    ServerResponse sent =
        ResponseHead.of(exchange.response(), request.raw(), vary, request::origin);
    sent.headers().addAll(replies.deprecation());
    Timeline timeline = exchange.timeline();
    if (development && timeline != null) {
      sent.headers().add(new HeaderLine("Server-Timing", timeline.serverTiming()));
    }
    return sent;
  }
}
