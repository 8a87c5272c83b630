package io.praxee.tck.runner;

import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.Server;
import java.io.IOException;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** One kind of runtime, started once for all tests. */
interface Host {
  void start();

  /**
   * Deploys at {@code /context}.
   *
   * @throws Server.Refusal if the runtime refuses the application
   */
  Deployed deploy(String context, WebArchive war) throws IOException;

  void stop();
}
