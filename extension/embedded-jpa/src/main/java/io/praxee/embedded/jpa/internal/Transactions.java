package io.praxee.embedded.jpa.internal;

import com.arjuna.ats.arjuna.common.CoreEnvironmentBeanException;
import com.arjuna.ats.arjuna.common.ObjectStoreEnvironmentBean;
import com.arjuna.ats.arjuna.common.arjPropertyManager;
import com.arjuna.ats.arjuna.coordinator.TransactionReaper;
import com.arjuna.ats.internal.arjuna.objectstore.VolatileStore;
import com.arjuna.ats.internal.arjuna.utils.UuidProcessId;
import com.arjuna.ats.jta.common.jtaPropertyManager;
import com.arjuna.common.internal.util.propertyservice.BeanPopulator;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import java.util.List;
import org.jboss.weld.transaction.spi.TransactionServices;

/** Narayana, set up for one local database: it writes no log to disk and opens no socket. */
final class Transactions implements TransactionServices {
  private final TransactionManager manager;
  private final TransactionSynchronizationRegistry registry;

  Transactions() {
    arjPropertyManager.getCoordinatorEnvironmentBean().setTransactionStatusManagerEnable(false);
    arjPropertyManager.getCoordinatorEnvironmentBean().setDefaultTimeout(300);
    arjPropertyManager
        .getCoreEnvironmentBean()
        .setProcessImplementationClassName(UuidProcessId.class.getName());
    try {
      arjPropertyManager.getCoreEnvironmentBean().setNodeIdentifier("praxee");
    } catch (CoreEnvironmentBeanException e) {
      throw new IllegalStateException(e);
    }
    BeanPopulator.getDefaultInstance(ObjectStoreEnvironmentBean.class)
        .setObjectStoreType(VolatileStore.class.getName());
    for (String store : List.of("communicationStore", "stateStore")) {
      BeanPopulator.getNamedInstance(ObjectStoreEnvironmentBean.class, store)
          .setObjectStoreType(VolatileStore.class.getName());
    }
    manager = jtaPropertyManager.getJTAEnvironmentBean().getTransactionManager();
    registry = jtaPropertyManager.getJTAEnvironmentBean().getTransactionSynchronizationRegistry();
    startReaper();
  }

  /** Its threads outlive the server, and would keep the class loader that they started with. */
  private static void startReaper() {
    Thread thread = Thread.currentThread();
    ClassLoader application = thread.getContextClassLoader();
    thread.setContextClassLoader(TransactionReaper.class.getClassLoader());
    try {
      TransactionReaper.instantiate();
    } finally {
      thread.setContextClassLoader(application);
    }
  }

  TransactionManager manager() {
    return manager;
  }

  TransactionSynchronizationRegistry registry() {
    return registry;
  }

  @Override
  public void registerSynchronization(Synchronization observer) {
    registry.registerInterposedSynchronization(observer);
  }

  @Override
  public boolean isTransactionActive() {
    int status = registry.getTransactionStatus();
    return status == Status.STATUS_ACTIVE || status == Status.STATUS_MARKED_ROLLBACK;
  }

  @Override
  public UserTransaction getUserTransaction() {
    return jtaPropertyManager.getJTAEnvironmentBean().getUserTransaction();
  }

  @Override
  public void cleanup() {
    // Narayana is one for the JVM, and other servers may be using it.
  }
}
