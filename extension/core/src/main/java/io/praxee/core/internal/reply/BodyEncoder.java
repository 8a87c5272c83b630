package io.praxee.core.internal.reply;

import io.praxee.Body;
import io.praxee.Exchange;
import io.praxee.Operation;
import io.praxee.Problem;
import io.praxee.core.internal.binding.Binding;
import io.praxee.core.internal.binding.ReplyFormat;
import io.praxee.core.internal.binding.ValueWriter;
import io.praxee.core.internal.binding.write.View;
import io.praxee.core.internal.http.ForeignEntity;
import io.praxee.core.internal.http.MediaType;
import io.praxee.core.internal.reply.PendingResponse.Encoded;
import io.praxee.plugin.Renderer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Encodes the bodies of one action's responses. */
public final class BodyEncoder {
  private final ActionReplies replies;
  private final Binding binding;
  private final int largestHeld;

  public BodyEncoder(ActionReplies replies, Binding binding, int largestHeld) {
    this.largestHeld = largestHeld;
    this.replies = replies;
    this.binding = binding;
  }

  /** Encodes the body, unless that has been done since it last changed. */
  public void encode(PendingResponse response, @Nullable Offer offer, Exchange exchange)
      throws Exception {
    if (response.encoded() == null) {
      response.encoded(encoded(response, offer, exchange));
    }
  }

  /** Reads all of a result that will be written, so that lazy associations are loaded. */
  public void preload(Object body, View view) {
    ValueWriter writer = replies.writer();
    if (writer != null && writer.accepts(body)) {
      writer.preload(body, view);
    } else if (isValue(body) && !(body instanceof Operation)) {
      binding.writer(body.getClass()).preload(body, view);
    }
  }

  /** Encodes text, bytes, an error or no body. */
  public static void encodeWithoutAction(PendingResponse response, ErrorFormat errors)
      throws IOException {
    Object body = response.rawBody();
    if (body instanceof String || body instanceof byte[]) {
      response.encoded(raw(body, response.chosenMediaType()));
    } else {
      encodeError(response, errors);
    }
  }

  /** Encodes an error, or a response with no body, for which no action is needed. */
  public static void encodeError(PendingResponse response, ErrorFormat errors) throws IOException {
    int status = response.status();
    if (response.rawBody() instanceof Problem problem) {
      response.encoded(
          new Encoded(
              errors.write(status >= 400 ? problem.status(status) : problem), errors.mediaType()));
    } else {
      response.encoded(
          status < 400
              ? Encoded.NOTHING
              : new Encoded(errors.write(ErrorFormat.problemOf(status)), errors.mediaType()));
    }
  }

  static boolean isValue(Object body) {
    return !(body instanceof String
        || body instanceof byte[]
        || body instanceof Body
        || body instanceof Problem
        || body instanceof ForeignEntity);
  }

  private Encoded encoded(PendingResponse response, @Nullable Offer offer, Exchange exchange)
      throws Exception {
    int status = response.status();
    Object body = response.rawBody();
    if (!ActionReplies.hasBody(status)) {
      return Encoded.NOTHING;
    }
    if (body instanceof Problem || (body == null && status >= 400)) {
      encodeError(response, replies.errors());
      return Objects.requireNonNull(response.encoded());
    }
    DeclaredResponse declared = replies.response(status);
    String chosen = response.chosenMediaType();
    if (chosen == null && declared != null && !declared.fixedMediaType().isEmpty()) {
      chosen = declared.fixedMediaType();
    }
    Renderer renderer = offer == null ? null : offer.renderer();
    if (offer != null
        && renderer != null
        && chosen == null
        && status < 300
        && (body == null || body instanceof String || isValue(body))) {
      byte[] rendered = renderer.render(exchange);
      return new Encoded(
          rendered,
          withCharset(Objects.requireNonNullElse(response.chosenMediaType(), offer.contentType())));
    }
    if (body == null) {
      return new Encoded(null, chosen);
    }
    if (isValue(body)) {
      return value(body, exchange, declared, chosen, offer);
    }
    // An offer says what the action's own text or bytes are, and nothing about a callback's.
    return raw(
        body,
        chosen == null
                && offer != null
                && renderer == null
                && status < 300
                && replies.writesItself()
            ? offer.contentType()
            : chosen);
  }

  private static Encoded raw(Object body, @Nullable String mediaType) {
    if (body instanceof String text) {
      if (mediaType == null) {
        return new Encoded(text.getBytes(StandardCharsets.UTF_8), "text/plain; charset=UTF-8");
      }
      String charset =
          MediaType.parse(mediaType).orElseThrow().parameters().getOrDefault("charset", "UTF-8");
      return new Encoded(text.getBytes(Charset.forName(charset)), withCharset(mediaType));
    }
    boolean json =
        body instanceof ForeignEntity foreign
            && !(foreign.value() instanceof InputStream || foreign.value() instanceof java.io.File);
    return new Encoded(
        body,
        mediaType != null ? mediaType : json ? "application/json" : "application/octet-stream");
  }

  private Encoded value(
      Object body,
      Exchange exchange,
      @Nullable DeclaredResponse declared,
      @Nullable String chosen,
      @Nullable Offer offer)
      throws IOException {
    ValueWriter own = replies.writer();
    ValueWriter writer = declared == null || declared.writer() == null ? own : declared.writer();
    if (writer == null || !writer.accepts(body)) {
      writer = binding.writer(body.getClass());
    }
    ReplyFormat syntax = offer == null ? null : offer.syntax();
    String contentType = chosen;
    if (chosen != null) {
      syntax = Offers.syntaxOf(MediaType.parse(chosen).orElseThrow(), binding.replyFormats());
      if (syntax == null) {
        throw new IllegalStateException(
            "No format writes a "
                + body.getClass().getName()
                + " as "
                + chosen
                + ". Send text or bytes, or add a Format bean.");
      }
    } else if (offer != null && syntax != null) {
      contentType = own == null || own.accepts(body) ? offer.contentType() : syntax.mediaType();
    } else {
      syntax = binding.replyFormats().get(0);
      contentType = syntax.mediaType();
    }
    return new Encoded(
        new StreamedValue(body, writer, syntax, exchange).heldUpTo(largestHeld),
        withCharset(Objects.requireNonNull(contentType)));
  }

  private static String withCharset(String mediaType) {
    return mediaType.startsWith("text/") && !mediaType.toLowerCase(Locale.ROOT).contains("charset=")
        ? mediaType + "; charset=UTF-8"
        : mediaType;
  }
}
