package io.praxee.cdi.internal;

import io.praxee.Endpoint;
import io.praxee.cdi.internal.stages.BeforeCommit;
import io.praxee.cdi.internal.stages.BeforeCommitInterceptor;
import io.praxee.core.internal.contract.AnnotationScope;
import jakarta.enterprise.inject.spi.AnnotatedType;
import jakarta.enterprise.inject.spi.ProcessAnnotatedType;
import jakarta.enterprise.inject.spi.configurator.AnnotatedMethodConfigurator;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes which interceptors stand round a controller's actions. */
final class ControllerTypes {
  private static final Set<String> TRANSACTIONAL =
      Set.of(
          "jakarta.transaction.Transactional",
          "jakarta.ejb.Stateless",
          "jakarta.ejb.Stateful",
          "jakarta.ejb.Singleton");

  private ControllerTypes() {}

  /**
   * Returns the interceptors that {@link #adjust} needs. Embedded may have no transactions at all.
   */
  static List<Class<?>> interceptors() {
    try {
      Class.forName(
          "jakarta.transaction.TransactionSynchronizationRegistry",
          false,
          ControllerTypes.class.getClassLoader());
      return List.of(BeforeCommitInterceptor.class);
    } catch (ClassNotFoundException e) {
      return List.of();
    }
  }

  static <T> void adjust(ProcessAnnotatedType<T> discovered) {
    AnnotatedType<T> type = discovered.getAnnotatedType();
    Set<String> actions =
        type.getTypeClosure().stream()
            .map(CdiBean::raw)
            .filter(each -> each.isAnnotationPresent(Endpoint.class))
            .flatMap(endpoint -> Arrays.stream(endpoint.getMethods()))
            .map(Method::getName)
            .collect(Collectors.toSet());
    if (actions.isEmpty()) {
      return;
    }
    for (AnnotatedMethodConfigurator<? super T> method :
        discovered.configureAnnotatedType().methods()) {
      Method member = method.getAnnotated().getJavaMember();
      if (actions.contains(member.getName()) && Modifier.isPublic(member.getModifiers())) {
        // The binder has validated the arguments, and with better errors.
        method.remove(
            annotation -> annotation.annotationType().getSimpleName().equals("MethodValidated"));
        if (isTransactional(type.getAnnotations())
            || isTransactional(method.getAnnotated().getAnnotations())) {
          method.add(BeforeCommit.Literal.INSTANCE);
        }
      }
    }
  }

  private static boolean isTransactional(Set<Annotation> annotations) {
    Stream<Annotation> ofStereotypes =
        AnnotationScope.of(annotations.stream().map(Annotation::annotationType).toList())
            .all()
            .stream();
    return Stream.concat(annotations.stream(), ofStereotypes)
        .anyMatch(annotation -> TRANSACTIONAL.contains(annotation.annotationType().getName()));
  }
}
