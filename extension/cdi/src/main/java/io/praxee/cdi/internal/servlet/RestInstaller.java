package io.praxee.cdi.internal.servlet;

import io.praxee.cdi.internal.PraxeeExtension;
import io.praxee.cdi.internal.resources.Resources;
import jakarta.annotation.security.RolesAllowed;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.annotation.HandlesTypes;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.ext.Provider;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves the routes at the context root, unless the WAR sets up Jakarta REST by itself. */
@HandlesTypes({Application.class, Path.class, Provider.class})
public final class RestInstaller implements ServletContainerInitializer {
  private static final List<String> SERVER_PACKAGES =
      List.of("org.glassfish.", "org.jboss.", "fish.payara.", "jakarta.");

  /** Is called by the server. */
  public RestInstaller() {}

  @Override
  public void onStartup(@Nullable Set<Class<?>> found, ServletContext context) {
    declareRoles(context);
    List<Class<?>> own =
        (found == null ? Stream.<Class<?>>empty() : found.stream())
            .filter(
                type ->
                    !Modifier.isAbstract(type.getModifiers())
                        && SERVER_PACKAGES.stream().noneMatch(type.getName()::startsWith))
            .toList();
    if (own.stream().anyMatch(Application.class::isAssignableFrom)
        || context.getServletRegistrations().values().stream().anyMatch(RestInstaller::isRest)) {
      return;
    }
    ServletRegistration.Dynamic servlet = context.addServlet("Praxee", RootServlet.class);
    servlet.setAsyncSupported(true);
    servlet.setLoadOnStartup(1);
    // WildFly tells RESTEasy about resources and providers by itself.
    servlet.setInitParameter(
        "jersey.config.server.provider.classnames",
        own.stream().map(Class::getName).collect(Collectors.joining(",")));
    if (!servlet.addMapping("/").isEmpty()) {
      throw new IllegalStateException(
          "Praxee cannot serve its routes at /, where another servlet is mapped. Add an Application class with an @ApplicationPath.");
    }
  }

  private static boolean isRest(ServletRegistration servlet) {
    String type = Objects.requireNonNullElse(servlet.getClassName(), "");
    return servlet.getName().equals(Application.class.getName())
        || type.startsWith("org.glassfish.jersey.")
        || type.startsWith("org.jboss.resteasy.");
  }

  /** Payara grants only declared roles, and looks for them on beans but not on their contracts. */
  private static void declareRoles(ServletContext context) {
    Resources resources = PraxeeExtension.currentResources();
    if (resources != null) {
      resources.deployment().contract().endpoints().stream()
          .flatMap(endpoint -> endpoint.actions().stream())
          .flatMap(action -> action.annotation(RolesAllowed.class).stream())
          .flatMap(allowed -> Stream.of(allowed.value()))
          .distinct()
          .filter(role -> !role.equals("**"))
          .forEach(context::declareRoles);
    }
  }
}
