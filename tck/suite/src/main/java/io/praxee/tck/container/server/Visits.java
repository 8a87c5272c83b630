package io.praxee.tck.container.server;

import io.praxee.Endpoint;
import io.praxee.tck.container.Tally;
import jakarta.enterprise.context.SessionScoped;
import jakarta.transaction.Transactional;
import java.io.Serializable;

/** The endpoints, and the controller that may be nested. */
public final class Visits {
  private Visits() {}

  @Endpoint
  public interface PerSession extends Tally.Counting {}

  @Endpoint
  public interface Stateful extends Tally.Counting {}

  @Endpoint
  public interface Single extends Tally.Counting {}

  @SessionScoped
  @Transactional
  public static class PerSessionController extends Tally implements PerSession, Serializable {
    private static final long serialVersionUID = 1;
  }
}
