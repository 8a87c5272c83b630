package io.praxee.testing;

import io.praxee.Converter;
import io.praxee.Endpoint;
import io.praxee.client.Client;
import io.praxee.core.internal.http.PercentCoding;
import io.praxee.embedded.EmbeddedServer;
import io.praxee.model.Contract;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A running application, with a client of it. JUnit closes it after the last test. */
@SuppressWarnings("deprecation") // Before 5.13, JUnit closes only a CloseableResource.
final class TestApplication implements AutoCloseable, ExtensionContext.Store.CloseableResource {
  private final EmbeddedServer server;
  private final BeanManager beans;
  private final ClassLoader loader;
  private final Client client;

  TestApplication(Description description) {
    Replacements replacements = new Replacements(description);
    EmbeddedServer.Builder builder =
        EmbeddedServer.builder()
            .classLoader(description.loader())
            .classes(description.beans().toArray(Class<?>[]::new))
            .extension(replacements)
            .property("praxee.server.host", "127.0.0.1")
            .property("praxee.server.port", "0")
            .property("praxee.server.shutdown-grace", "PT1S");
    description.archives().forEach(builder::archive);
    description.properties().forEach(builder::property);
    server = builder.start();
    loader = replacements.loader();
    beans = server.beans().select(BeanManager.class).get();
    ClassLoader previous = enter();
    try {
      // A retry would hide the first answer from the test.
      client = withConverters(Client.of(root()).retries(0));
    } catch (RuntimeException e) {
      server.close();
      throw e;
    } finally {
      Thread.currentThread().setContextClassLoader(previous);
    }
  }

  /**
   * Makes this thread one of the application's, so that a bean which it creates gets the right
   * configuration. Returns the context class loader to restore.
   */
  ClassLoader enter() {
    ClassLoader previous = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    return previous;
  }

  static boolean offers(Class<?> type) {
    return type == Client.class
        || type == ContractCheck.class
        || type == EmbeddedServer.class
        || (type.isInterface() && type.isAnnotationPresent(Endpoint.class));
  }

  Object offer(Class<?> type) {
    if (type == ContractCheck.class) {
      return new ContractCheck(server.beans().select(Contract.class).get(), client.root());
    }
    return type == Client.class
        ? client
        : type == EmbeddedServer.class ? server : client.endpoint(type);
  }

  Object beanFor(Field field) {
    Annotation[] qualifiers =
        Stream.of(field.getAnnotations())
            .filter(each -> beans.isQualifier(each.annotationType()))
            .toArray(Annotation[]::new);
    Bean<?> bean = beans.resolve(beans.getBeans(field.getGenericType(), qualifiers));
    if (bean == null) {
      throw Description.mistake(
          field.getDeclaringClass(),
          "the application has no bean for the field "
              + field.getName()
              + ". Add one with @PraxeeTest(beans = ...).");
    }
    return beans.getReference(bean, field.getGenericType(), beans.createCreationalContext(bean));
  }

  /** The routes start under the first application path that serves them. */
  private URI root() {
    List<String> chosen =
        List.of(
            ConfigProvider.getConfig()
                .getOptionalValue("praxee.applications", String[].class)
                .orElse(new String[0]));
    String path =
        beans.getBeans(Application.class, Any.Literal.INSTANCE).stream()
            .map(Bean::getBeanClass)
            .filter(type -> type.isAnnotationPresent(ApplicationPath.class))
            .filter(type -> chosen.isEmpty() || chosen.contains(type.getName()))
            .map(
                type ->
                    type.getAnnotation(ApplicationPath.class).value().replaceAll("^/+|/*\\*?$", ""))
            .sorted()
            .findFirst()
            .orElse("");
    return URI.create(server.uri() + PercentCoding.repair(path));
  }

  @SuppressWarnings("unchecked") // The bean's own type says what it converts.
  private Client withConverters(Client plain) {
    Client converting = plain;
    for (Instance.Handle<Object> handle : server.beans().select(Any.Literal.INSTANCE).handles()) {
      for (Type type : handle.getBean().getTypes()) {
        if (type instanceof ParameterizedType generic
            && generic.getRawType() == Converter.class
            && generic.getActualTypeArguments()[0] instanceof Class<?> converted) {
          converting =
              converting.converter((Class<Object>) converted, (Converter<Object>) handle.get());
        }
      }
    }
    return converting;
  }

  @Override
  public void close() {
    server.close();
  }
}
