package io.praxee.cdi.internal.rest;

import jakarta.enterprise.concurrent.ManagedExecutorService;
import java.util.function.UnaryOperator;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;

/**
 * Runs long operations on the server's managed executor or, where there is none, on plain threads.
 */
final class BackgroundThreads {
  private static final String MANAGED = "java:comp/DefaultManagedExecutorService";

  private @Nullable UnaryOperator<Runnable> launcher;

  /** Call it during a request: the name is found, and the caller known, on that thread only. */
  synchronized Runnable launchOf(Runnable work) {
    if (launcher == null) {
      launcher = find();
    }
    return launcher.apply(work);
  }

  @SuppressWarnings("BanJNDI") // The name is a constant of the platform.
  private static UnaryOperator<Runnable> find() {
    try {
      return new Managed(InitialContext.doLookup(MANAGED));
    } catch (NamingException noServer) {
      return work ->
          () -> {
            Thread thread = new Thread(null, work, "praxee-operation", 0, false);
            thread.setDaemon(true);
            thread.start();
          };
    }
  }

  /** A class apart, as an embedded server lacks the types of Jakarta Concurrency. */
  private record Managed(Object found) implements UnaryOperator<Runnable> {
    @Override
    public Runnable apply(Runnable work) {
      ManagedExecutorService executor = (ManagedExecutorService) found;
      // Queued work is launched by the thread of someone else's, whose identity it must not get.
      Runnable asCaller = executor.getContextService().contextualRunnable(work);
      return () -> executor.execute(asCaller);
    }
  }
}
