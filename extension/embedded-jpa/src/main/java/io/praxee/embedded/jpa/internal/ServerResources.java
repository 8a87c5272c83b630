package io.praxee.embedded.jpa.internal;

import jakarta.annotation.Resource;
import jakarta.enterprise.inject.spi.Annotated;
import jakarta.enterprise.inject.spi.AnnotatedParameter;
import jakarta.enterprise.inject.spi.DefinitionException;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import javax.sql.DataSource;
import org.jboss.weld.injection.spi.ResourceInjectionServices;
import org.jboss.weld.injection.spi.ResourceReferenceFactory;
import org.jboss.weld.injection.spi.helpers.SimpleResourceReference;

/** Serves {@code @Resource} for the default data source and the transaction objects. */
final class ServerResources implements ResourceInjectionServices {
  private final DefaultDataSource dataSource;
  private final Transactions transactions;

  ServerResources(DefaultDataSource dataSource, Transactions transactions) {
    this.dataSource = dataSource;
    this.transactions = transactions;
  }

  /** The annotation on an injected field, or on the setter of an injected parameter. */
  static <A extends Annotation> A annotation(InjectionPoint point, Class<A> type) {
    Annotated annotated = point.getAnnotated();
    return (annotated instanceof AnnotatedParameter<?> parameter
            ? parameter.getDeclaringCallable()
            : annotated)
        .getAnnotation(type);
  }

  @Override
  public ResourceReferenceFactory<Object> registerResourceInjectionPoint(InjectionPoint point) {
    Type type = point.getType();
    String lookup = annotation(point, Resource.class).lookup();
    if (type.equals(DataSource.class)
        && (lookup.isEmpty() || lookup.equals(DefaultDataSource.NAME))) {
      return () -> new SimpleResourceReference<>(dataSource.get());
    }
    if (type.equals(UserTransaction.class)) {
      return () -> new SimpleResourceReference<>(transactions.getUserTransaction());
    }
    if (type.equals(TransactionSynchronizationRegistry.class)) {
      return () -> new SimpleResourceReference<>(transactions.registry());
    }
    throw unavailable(point.getMember().toString());
  }

  @Override
  public ResourceReferenceFactory<Object> registerResourceInjectionPoint(
      String jndiName, String mappedName) {
    throw unavailable(jndiName);
  }

  private static DefinitionException unavailable(String place) {
    return new DefinitionException(
        place
            + ": embedded, @Resource gives only the default DataSource, UserTransaction and"
            + " TransactionSynchronizationRegistry. Use @Inject and a producer for anything else.");
  }

  @Override
  public void cleanup() {
    // The facility closes the data source, after the persistence units.
  }
}
