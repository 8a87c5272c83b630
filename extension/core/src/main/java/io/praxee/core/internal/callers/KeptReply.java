package io.praxee.core.internal.callers;

import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.core.internal.http.HeaderLine;
import io.praxee.core.internal.reply.PendingResponse;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The reply to the first request with an idempotency key, as texts for the store. */
final class KeptReply {
  private static final String WHOLE = "whole";
  private static final String PARTIAL = "partial";
  private static final int HEADERS = 4;
  private static final Set<String> NEVER_REPLAYED =
      Set.of(
          "set-cookie",
          "date",
          "content-length",
          "ratelimit-limit",
          "ratelimit-remaining",
          "ratelimit-reset");

  private KeptReply() {}

  /** Leaves out the headers that were there before the action, as a repeat gets its own. */
  static List<String> of(PendingResponse response, List<HeaderLine> earlier, int maxSize) {
    byte[] body = response.encodedBytes().filter(bytes -> bytes.length <= maxSize).orElse(null);
    List<String> texts =
        new ArrayList<>(
            List.of(
                body == null ? PARTIAL : WHOLE,
                Integer.toString(response.status()),
                response.mediaType().orElse(""),
                body == null ? "" : Base64.getEncoder().encodeToString(body)));
    for (HeaderLine line : response.headerLines()) {
      if (!earlier.contains(line)
          && !NEVER_REPLAYED.contains(line.name().toLowerCase(Locale.ROOT))) {
        texts.addAll(List.of(line.name(), line.value()));
      }
    }
    return texts;
  }

  static Reply<?> replay(List<String> texts) {
    int status = Integer.parseInt(texts.get(1));
    if (texts.get(0).equals(PARTIAL)) {
      return Reply.problem(
          Problem.of(
                  409,
                  "The request with this Idempotency-Key is done, but its reply was streamed or too large to keep.")
              .with("firstStatus", status));
    }
    byte[] body = Base64.getDecoder().decode(texts.get(3));
    String mediaType = texts.get(2);
    Reply<?> reply =
        mediaType.isEmpty() ? Reply.of(status) : Reply.of(status, body).mediaType(mediaType);
    for (int i = HEADERS; i < texts.size(); i += 2) {
      reply = reply.header(texts.get(i), texts.get(i + 1));
    }
    return reply.header(IdempotencyKeys.REPLAYED, "true");
  }
}
