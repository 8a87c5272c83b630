package io.praxee.plugin;

import io.praxee.Exchange;
import java.net.URI;
import java.util.Map;
import java.util.Optional;

/**
 * A bean that says what pages must hold to pass its checks, such as a CSRF token. Whatever writes
 * HTML asks every such bean.
 */
public interface PageGuard {
  /**
   * Returns the hidden fields of a form that is sent to this application, by name.
   *
   * @param verb the verb of the form's action, which is never {@code GET}
   * @param href the form's address, from the server's root
   */
  default Map<String, String> formFields(Exchange exchange, String verb, URI href) {
    return Map.of();
  }

  /** Returns the contents of the {@code meta} elements that scripts read, by name. */
  default Map<String, String> metaTags(Exchange exchange) {
    return Map.of();
  }

  /** Returns the nonce with which this response's scripts may run. */
  default Optional<String> nonce(Exchange exchange) {
    return Optional.empty();
  }
}
