package io.praxee.tck.runtime;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** A bean that cannot be deployed. */
@ApplicationScoped
public class Unsatisfied {
  interface NeverImplemented {}

  @Inject NeverImplemented missing;
}
