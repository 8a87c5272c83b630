package io.praxee.tck.semantics;

import io.praxee.Callers;
import io.praxee.Exchange;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Takes the caller's name from a header. */
@ApplicationScoped
public class Users implements Callers {
  @Override
  public Optional<String> identify(Exchange exchange) {
    return exchange.request().header("X-User");
  }
}
