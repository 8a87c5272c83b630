package io.praxee.embedded.jpa.internal;

import io.praxee.embedded.internal.Facility;
import jakarta.ejb.Stateless;
import org.eclipse.microprofile.config.Config;
import org.jboss.weld.environment.se.ContainerLifecycleObserver;
import org.jboss.weld.environment.se.Weld;

/** Gives an embedded server transactions, a default data source and persistence units. */
public final class PersistenceFacility implements Facility {
  @Override
  @SuppressWarnings("unchecked") // Weld's generic varargs
  public Runnable install(Weld weld, Config config, ClassLoader loader) {
    Transactions transactions = new Transactions();
    DefaultDataSource dataSource = new DefaultDataSource(config, transactions);
    PersistenceUnits units = new PersistenceUnits(loader, dataSource, transactions);
    weld.addServices(transactions, units, new ServerResources(dataSource, transactions))
        .addBeanDefiningAnnotations(Stateless.class)
        .addExtension(new StatelessBeans())
        // Ahead of other extensions, which may use the database while they validate.
        .addContainerLifecycleObserver(
            ContainerLifecycleObserver.afterDeploymentValidation()
                .priority(0)
                .notify((event, beans) -> units.open(beans)));
    return () -> {
      try {
        units.close();
      } finally {
        dataSource.close();
      }
    };
  }
}
