package io.praxee.tck.runner;

import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.Ear;
import io.praxee.tck.support.Server;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jboss.arquillian.container.spi.client.container.ContainerConfiguration;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.protocol.ProtocolDescription;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.jspecify.annotations.Nullable;

/**
 * Runs the host that {@code tck.runtime} names, and keeps a deployment while test classes ask for
 * the same.
 */
public final class TckContainer implements DeployableContainer<TckContainer.Settings>, Server {
  /** The container is set up by system properties alone. */
  public static final class Settings implements ContainerConfiguration {
    @Override
    public void validate() {}
  }

  private record Kept(String name, Deployed application) {}

  private final String name = System.getProperty("tck.runtime", "embedded");
  private final Host host =
      switch (name) {
        case "embedded" -> new EmbeddedHost();
        case "wildfly" -> new WildFlyHost("wildfly", List.of());
        case "payara" -> new PayaraHost("payara", List.of());
        default -> hostNamed(name);
      };
  private final Libraries libraries = new Libraries();
  private @Nullable Kept kept;
  private boolean inUse;

  @Override
  public Class<Settings> getConfigurationClass() {
    return Settings.class;
  }

  @Override
  public ProtocolDescription getDefaultProtocol() {
    return new ProtocolDescription("Local");
  }

  @Override
  public void start() {
    host.start();
  }

  @Override
  public void stop() {
    try {
      release();
    } finally {
      host.stop();
    }
  }

  @Override
  public ProtocolMetaData deploy(Archive<?> archive) {
    if (inUse) {
      throw new IllegalStateException(
          "A test class has one @Deployment. Use deploy(War) for others.");
    }
    if (kept == null || !kept.name().equals(archive.getName())) {
      release();
      kept = new Kept(archive.getName(), deploy(archive.as(WebArchive.class)));
    }
    inUse = true;
    return new ProtocolMetaData();
  }

  @Override
  public void undeploy(Archive<?> archive) {
    inUse = false;
  }

  private void release() {
    Kept released = kept;
    kept = null;
    if (released != null) {
      released.application().close();
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Optional<Deployed> managed() {
    return Optional.ofNullable(inUse ? kept : null).map(Kept::application);
  }

  @Override
  public Deployed deploy(WebArchive war) {
    String context = war.getName().replaceFirst("\\.war$", "");
    if (kept != null && kept.name().equals(war.getName())) {
      context += "-again";
    }
    try {
      return host.deploy(new Deployable(context, war, libraries));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Deployed deploy(Ear ear) {
    try {
      return host.deploy(new Deployable(ear, libraries));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean has(Capability capability) {
    return host.has(capability);
  }

  private static Host hostNamed(String className) {
    try {
      return Class.forName(className).asSubclass(Host.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new IllegalArgumentException(
          "tck.runtime is "
              + className
              + ". Use embedded, wildfly, payara or the name of a public class that implements Host.",
          e);
    }
  }
}
