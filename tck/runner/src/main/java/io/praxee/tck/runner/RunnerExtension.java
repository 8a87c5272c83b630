package io.praxee.tck.runner;

import io.praxee.tck.support.Server;
import java.lang.annotation.Annotation;
import org.jboss.arquillian.container.spi.ContainerRegistry;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.core.api.Instance;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.arquillian.test.spi.enricher.resource.ResourceProvider;

/** Registers the container with Arquillian. */
public final class RunnerExtension implements LoadableExtension {
  @Override
  public void register(ExtensionBuilder builder) {
    builder
        .service(DeployableContainer.class, TckContainer.class)
        .service(ResourceProvider.class, ServerProvider.class);
  }

  /** Gives tests the container as a {@link Server}. */
  public static final class ServerProvider implements ResourceProvider {
    @SuppressWarnings("NullAway.Init")
    @Inject
    private Instance<ContainerRegistry> containers;

    @Override
    public boolean canProvide(Class<?> type) {
      return type == Server.class;
    }

    @Override
    public Object lookup(ArquillianResource resource, Annotation... qualifiers) {
      return containers.get().getContainers().get(0).getDeployableContainer();
    }
  }
}
