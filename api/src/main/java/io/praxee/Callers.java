package io.praxee;

import java.util.Optional;

/**
 * A bean that says who sent a request, where the container's principal does not. Operations belong
 * to a caller, and idempotency keys and rate limits count for each.
 *
 * <pre>{@code
 * @ApplicationScoped
 * public class Tenants implements Callers {
 *   public Optional<String> identify(Exchange exchange) { return exchange.get(TENANT); }
 * }
 * }</pre>
 */
public interface Callers {
  /** Returns a lasting name of the authenticated caller, or nothing for an anonymous one. */
  Optional<String> identify(Exchange exchange);
}
