package io.praxee.web.internal.pages;

import io.praxee.Exchange;
import io.praxee.Key;
import io.praxee.Reply;
import io.praxee.plugin.Gate;
import io.praxee.plugin.Visit;
import io.praxee.web.internal.text.Crypto;
import io.praxee.web.internal.text.Encodings;
import io.praxee.web.internal.text.MediaTypes;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives every HTML response the safe headers that it does not set itself. */
public final class PageHeaders implements Gate {
  private static final String PLACEHOLDER = "{nonce}";
  private static final Key<AtomicReference<String>> NONCE = Key.named("script nonce");

  private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final boolean hasNonce;

  public PageHeaders(Map<String, String> configured, Consumer<String> mistakes) {
    headers.put("X-Frame-Options", "SAMEORIGIN");
    headers.put("X-Content-Type-Options", "nosniff");
    headers.put("X-Permitted-Cross-Domain-Policies", "none");
    headers.put("X-XSS-Protection", "0");
    headers.put("Referrer-Policy", "strict-origin-when-cross-origin");
    headers.putAll(configured);
    headers.values().removeIf(value -> value.isBlank() || value.equals("off"));
    headers.keySet().stream()
        .filter(name -> !Encodings.isToken(name))
        .forEach(
            name ->
                mistakes.accept(
                    "praxee.web.pages.headers has \""
                        + name
                        + "\", which is not the name of a header. Write one like X-Frame-Options."));
    hasNonce = headers.values().stream().anyMatch(value -> value.contains(PLACEHOLDER));
  }

  /** Returns the nonce of this response, if a header has a place for one. */
  public static Optional<String> nonce(Exchange exchange) {
    return exchange.get(NONCE).map(PageHeaders::made);
  }

  private static String made(AtomicReference<String> nonce) {
    return nonce.updateAndGet(
        known -> known.isEmpty() ? Encodings.base64(Crypto.random(18)) : known);
  }

  @Override
  public @Nullable Reply<?> enter(Visit visit) {
    if (hasNonce) {
      visit.put(NONCE, new AtomicReference<>(""));
    }
    return null;
  }

  @Override
  public @Nullable Reply<?> leave(Visit visit, Outcome outcome) {
    String type = MediaTypes.essence(outcome.header("Content-Type").orElse(""));
    if (type.equals("text/html") || type.equals("application/xhtml+xml")) {
      String nonce =
          hasNonce ? made(visit.get(NONCE).orElseGet(() -> new AtomicReference<>(""))) : "";
      headers.forEach(
          (name, value) -> {
            if (outcome.header(name).isEmpty()) {
              outcome.addHeader(name, value.replace(PLACEHOLDER, nonce));
            }
          });
    }
    return null;
  }
}
