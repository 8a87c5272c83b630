package io.praxee.cdi.internal.servlet;

import io.praxee.ApplicationWide;
import io.praxee.cdi.internal.PraxeeExtension;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.annotation.HandlesTypes;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * In an EAR, WildFly knows only the stereotypes of the EAR's own {@code lib}. A callback that it
 * overlooks may be the one that guards the application, so that fails the deployment.
 */
@HandlesTypes(ApplicationWide.class)
public final class DiscoveryCheck implements ServletContainerInitializer {
  /** Is called by the server. */
  public DiscoveryCheck() {}

  @Override
  public void onStartup(@Nullable Set<Class<?>> found, ServletContext context) {
    List<Class<?>> overlooked = found == null ? List.of() : PraxeeExtension.overlooked(found);
    if (!overlooked.isEmpty()) {
      throw new IllegalStateException(
          "The server did not discover "
              + String.join(", ", overlooked.stream().map(Class::getName).sorted().toList())
              + ". Add @ApplicationScoped beside @ApplicationWide, or move Praxee into the lib folder of the EAR.");
    }
  }
}
