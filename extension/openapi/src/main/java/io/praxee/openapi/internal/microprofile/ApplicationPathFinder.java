package io.praxee.openapi.internal.microprofile;

import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.annotation.HandlesTypes;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where the REST application is mapped. Its class is usually no bean, so CDI cannot tell. */
@HandlesTypes(Application.class)
public final class ApplicationPathFinder implements ServletContainerInitializer {
  @Override
  public void onStartup(@Nullable Set<Class<?>> found, ServletContext context) {
    String path =
        Stream.concat(Stream.ofNullable(found).flatMap(Set::stream), Stream.of(Application.class))
            .flatMap(type -> pathsOf(type, context))
            .findFirst()
            .orElse("");
    Handover.find().ifPresent(server -> server.started(path));
  }

  private static Stream<String> pathsOf(Class<?> application, ServletContext context) {
    ServletRegistration servlet = context.getServletRegistration(application.getName());
    return Stream.concat(
        Stream.ofNullable(servlet).flatMap(mapped -> mapped.getMappings().stream()),
        Stream.ofNullable(application.getAnnotation(ApplicationPath.class))
            .map(ApplicationPath::value));
  }
}
