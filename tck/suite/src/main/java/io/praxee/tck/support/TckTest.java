package io.praxee.tck.support;

import java.util.List;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** The base of every test class. Tests run as clients, outside the runtime. */
@ExtendWith(ArquillianExtension.class)
@RunAsClient
public abstract class TckTest {
  @ArquillianResource protected Server server;

  /** A client for the class's {@code @Deployment}. */
  @SuppressWarnings("NullAway.Init")
  protected Http http;

  @BeforeEach
  protected final void connect() {
    server.managed().ifPresent(application -> http = application.http());
  }

  /** The log since the class's {@code @Deployment} began. */
  protected final List<LogEntry> log() {
    return server.managed().orElseThrow().log();
  }

  /** Skips the test on a runtime that lacks what it is about. */
  protected final void require(Server.Capability capability) {
    Assumptions.assumeTrue(server.has(capability), server.name() + " has no " + capability);
  }

  /** Deploys a further application, which the test must close. */
  protected final Deployed deploy(War war) {
    return server.deploy(war.build());
  }

  /** Asserts that the deployment fails, and returns what the runtime said. */
  protected final String failureOf(War war) {
    try (Deployed application = deploy(war)) {
      throw new AssertionError(application.root() + " was deployed, but should have been refused.");
    } catch (Server.Refusal refusal) {
      return String.valueOf(refusal.getMessage());
    }
  }
}
