package io.praxee.core.internal.reply;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Exchange;
import io.praxee.core.internal.binding.ValueWriter;
import io.praxee.core.internal.binding.write.View;
import io.praxee.core.internal.http.AcceptHeader;
import io.praxee.core.internal.http.ForeignEntity;
import io.praxee.core.internal.http.MediaType;
import io.praxee.model.ResponseHeader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compares an action's responses with what its contract declares. */
public final class ResponseCheck {
  /** The settings under {@code praxee.responses}. */
  public record Settings(
      @Doc("Whether a response's status must be declared.") @Default("true") boolean checkStatus,
      @Doc("Whether it must have its declared headers and media type.") @Default("false")
          boolean checkHeaders,
      @Doc("Whether its body must be of the declared type and meet its constraints.")
          @Default("false")
          boolean checkBodies) {}

  private final ActionReplies replies;
  private final Settings settings;
  private final boolean ofPlugin;
  private final Map<String, Pattern> patterns = new HashMap<>();

  /**
   * Makes the check.
   *
   * @param ofPlugin whether a plugin added the action, which may serve files of any media type
   */
  public ResponseCheck(ActionReplies replies, Settings settings, boolean ofPlugin) {
    this.ofPlugin = ofPlugin;
    this.replies = replies;
    this.settings = settings;
    replies
        .declared()
        .forEach(
            response ->
                response
                    .headers()
                    .forEach(
                        header -> patterns.computeIfAbsent(header.pattern(), Pattern::compile)));
  }

  /** Returns how an encoded response breaks the contract, each time with the remedy. */
  public List<String> breaches(PendingResponse response, Exchange exchange) {
    int status = response.status();
    DeclaredResponse declared = replies.response(status);
    if (declared == null) {
      boolean filledIn = status == 200 && replies.isEmptyByDefault();
      return settings.checkStatus() && !filledIn
          ? List.of("The status " + status + " is not declared. Add @Responds(" + status + ").")
          : List.of();
    }
    if (!settings.checkHeaders() && !settings.checkBodies()) {
      return List.of();
    }
    List<String> breaches = new ArrayList<>();
    if (settings.checkHeaders()) {
      checkHeaders(response, declared, breaches);
    }
    if (settings.checkBodies()) {
      checkBody(response.rawBody(), View.of(exchange), declared, breaches);
    }
    return breaches;
  }

  private void checkHeaders(
      PendingResponse response, DeclaredResponse declared, List<String> breaches) {
    for (ResponseHeader header : declared.headers()) {
      Optional<String> value = response.header(header.name());
      Pattern pattern = Objects.requireNonNull(patterns.get(header.pattern()));
      if (value.isEmpty() && header.required()) {
        breaches.add("The declared header " + header.name() + " is missing.");
      } else if (value.isPresent()
          && !header.pattern().isEmpty()
          && !pattern.matcher(value.get()).matches()) {
        breaches.add("The header " + header.name() + " does not match " + header.pattern() + ".");
      }
    }
    String sent = response.mediaType().flatMap(MediaType::parse).map(MediaType::essence).orElse("");
    if (!ofPlugin
        && !sent.isEmpty()
        && !declared.mediaTypes().isEmpty()
        // Read as a wish, a type that names a version covers the declared one that does not.
        && new AcceptHeader(sent)
                .choose(
                    declared.mediaTypes().stream()
                        .map(MediaType::parse)
                        .flatMap(Optional::stream)
                        .toList())
            < 0) {
      breaches.add("The media type " + sent + " is not declared. Name it in @Writes or @Responds.");
    }
  }

  private static void checkBody(
      @Nullable Object body, View view, DeclaredResponse declared, List<String> breaches) {
    ValueWriter writer = declared.writer();
    if (body instanceof ForeignEntity) {
      return;
    }
    if (writer == null) {
      if (body != null && BodyEncoder.isValue(body) && declared.status() >= 400) {
        breaches.add("The body is not of the error shape. Name its type in @Responds.");
      }
    } else if (body == null || !writer.accepts(body)) {
      breaches.add(
          body == null ? "The declared body is missing." : "The body is not of the declared type.");
    } else {
      breaches.addAll(writer.violations(body, view));
    }
  }
}
