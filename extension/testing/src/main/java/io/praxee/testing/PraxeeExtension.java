package io.praxee.testing;

import jakarta.inject.Inject;
import java.lang.reflect.Field;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestInstancePostProcessor;
import org.junit.platform.commons.support.AnnotationSupport;

/** Gives a test class its application, and hands out clients and beans. */
final class PraxeeExtension
    implements BeforeAllCallback,
        BeforeEachCallback,
        AfterEachCallback,
        TestInstancePostProcessor,
        ParameterResolver {
  private static final ExtensionContext.Namespace APPLICATIONS =
      ExtensionContext.Namespace.create(PraxeeExtension.class);

  @Override
  public void beforeAll(ExtensionContext context) {
    applicationOf(context);
  }

  @Override
  public void postProcessTestInstance(Object test, ExtensionContext context)
      throws IllegalAccessException {
    TestApplication application = applicationOf(context);
    ClassLoader previous = application.enter();
    try {
      for (Field field : AnnotationSupport.findAnnotatedFields(test.getClass(), Inject.class)) {
        field.setAccessible(true);
        field.set(
            test,
            TestApplication.offers(field.getType())
                ? application.offer(field.getType())
                : application.beanFor(field));
      }
    } finally {
      Thread.currentThread().setContextClassLoader(previous);
    }
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    context.getStore(APPLICATIONS).put(ClassLoader.class, applicationOf(context).enter());
  }

  @Override
  public void afterEach(ExtensionContext context) {
    ClassLoader previous =
        context.getStore(APPLICATIONS).remove(ClassLoader.class, ClassLoader.class);
    if (previous != null) {
      Thread.currentThread().setContextClassLoader(previous);
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return TestApplication.offers(parameter.getParameter().getType());
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return applicationOf(context).offer(parameter.getParameter().getType());
  }

  private static TestApplication applicationOf(ExtensionContext context) {
    return context
        .getRoot()
        .getStore(APPLICATIONS)
        .getOrComputeIfAbsent(descriptionOf(context), TestApplication::new, TestApplication.class);
  }

  /** A nested class has that of the nearest class around it. */
  private static Description descriptionOf(ExtensionContext context) {
    return context
        .getTestClass()
        .flatMap(
            test ->
                AnnotationSupport.findAnnotation(test, PraxeeTest.class)
                    .map(declared -> Description.of(test, declared)))
        .or(() -> context.getParent().map(PraxeeExtension::descriptionOf))
        .orElseThrow(
            () -> new ExtensionConfigurationException("The test class has no @PraxeeTest."));
  }
}
