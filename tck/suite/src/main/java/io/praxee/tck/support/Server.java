package io.praxee.tck.support;

import java.util.Optional;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** The runtime under test. A runner provides it as an Arquillian resource. */
public interface Server {
  /** A short name for messages: {@code embedded}, {@code wildfly} or {@code payara}. */
  String name();

  /** What an application server has, and a smaller runtime may lack. */
  enum Capability {
    SERVLETS,
    EARS,
    MANAGED_EXECUTOR,
    JWT,
    TELEMETRY
  }

  /** Tells whether the runtime has it. */
  boolean has(Capability capability);

  /** The test class's own deployment, if it has one. */
  Optional<Deployed> managed();

  /**
   * Adds Praxee to the archive and deploys it under its name.
   *
   * @throws Refusal if the deployment fails
   */
  Deployed deploy(WebArchive war);

  /** Adds Praxee to the EAR and deploys it. Its root is the server's. */
  Deployed deploy(Ear ear);

  /** A failed deployment. The message is all that the runtime said about the failure. */
  final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
      super(message);
    }
  }
}
