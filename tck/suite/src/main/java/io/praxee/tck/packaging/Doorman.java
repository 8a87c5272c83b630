package io.praxee.tck.packaging;

import io.praxee.ApplicationWide;
import io.praxee.Before;
import io.praxee.Exchange;

/** A bean by its stereotype alone. */
@ApplicationWide
public class Doorman {
  @Before
  void greet(Exchange exchange) {
    exchange.response().addHeader("X-Doorman", "here");
  }
}
