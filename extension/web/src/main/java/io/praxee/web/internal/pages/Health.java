package io.praxee.web.internal.pages;

import io.praxee.Doc;
import io.praxee.Endpoint;
import io.praxee.Reply;
import io.praxee.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.inject.Vetoed;

/** Tells a monitor that the application has started. */
@Endpoint
@Vetoed
@Doc("The application's health.")
public interface Health {
  @Route("GET /")
  @Doc("Answers `up` once the application has started. It checks nothing else.")
  @PermitAll
  Reply<String> up();
}
