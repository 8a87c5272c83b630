package io.praxee.tck.runner;

import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.Server;
import java.io.IOException;

/**
 * One kind of runtime, started once for all tests. To run the TCK on another, implement this in a
 * public class with no constructor arguments, and name the class in the system property {@code
 * tck.runtime}.
 *
 * <pre>{@code
 * public Deployed deploy(Deployable application) throws IOException {
 *   server.install(application.file());
 *   return new Installed(server.uri().resolve(application.root()));
 * }
 * }</pre>
 */
public interface Host {
  /** Returns once the runtime takes deployments. */
  void start();

  /**
   * Returns once the application answers. Several may run at a time.
   *
   * @throws Server.Refusal if the runtime refuses the application
   */
  Deployed deploy(Deployable application) throws IOException;

  /** Tells whether the runtime has it. The tests of what it lacks are skipped. */
  boolean has(Server.Capability capability);

  /** Stops the runtime. */
  void stop();
}
