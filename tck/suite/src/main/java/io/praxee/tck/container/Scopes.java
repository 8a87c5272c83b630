package io.praxee.tck.container;

import io.praxee.Doc;
import io.praxee.Endpoint;
import io.praxee.Route;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A controller in each scope that every runtime has. */
public final class Scopes {
  private Scopes() {}

  @Endpoint
  public interface PerApplication extends Tally.Counting {}

  @ApplicationScoped
  public static class PerApplicationController extends Tally implements PerApplication {}

  @Endpoint
  public interface Single extends Tally.Counting {}

  /** The stereotype makes it a bean, which this pseudo-scope alone does not. */
  @Singleton
  @Model
  public static class SingleController extends Tally implements Single {}

  @Endpoint
  public interface PerRequest extends Tally.Counting {}

  @RequestScoped
  public static class PerRequestController extends Tally implements PerRequest {}

  @Endpoint
  public interface PerUse extends Tally.Counting {}

  @Dependent
  public static class PerUseController extends Tally implements PerUse {
    @Inject GraveController graves;

    @PreDestroy
    void end() {
      graves.dig();
    }
  }

  @Endpoint
  public interface Graves {
    @Route("GET /")
    @Doc("Waits for an instance to be destroyed, and tells whether one was.")
    boolean take() throws InterruptedException;
  }

  @ApplicationScoped
  public static class GraveController implements Graves {
    private final Semaphore destroyed = new Semaphore(0);

    void dig() {
      destroyed.release();
    }

    @Override
    public boolean take() throws InterruptedException {
      return destroyed.tryAcquire(20, TimeUnit.SECONDS);
    }
  }
}
