package io.praxee.embedded.internal;

import org.eclipse.microprofile.config.Config;
import org.jboss.weld.environment.se.Weld;

/** A service of an application server that a further module supplies. Found by service loading. */
public interface Facility {
  /**
   * Adds the service to a container that is about to start.
   *
   * @return what releases the service, run after the container has stopped or has failed to start
   */
  Runnable install(Weld weld, Config config, ClassLoader loader);
}
