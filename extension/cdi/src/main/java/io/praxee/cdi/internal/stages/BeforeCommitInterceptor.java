package io.praxee.cdi.internal.stages;

import io.praxee.core.internal.lifecycle.ActiveExchange;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.transaction.Status;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.io.Serializable;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;

/**
 * Stands inside the transaction of an action. It loads what the response will read, and notices a
 * transaction that the container is about to roll back without a word.
 */
@Interceptor
@BeforeCommit
@Priority(Interceptor.Priority.LIBRARY_BEFORE)
public class BeforeCommitInterceptor implements Serializable {
  private static final long serialVersionUID = 1L;

  // A session-scoped controller is serialized with its interceptors, so the rest is found on first
  // use.
  @SuppressWarnings("serial")
  @Inject
  BeanManager manager;

  private transient volatile @Nullable Found found;

  private record Found(Handoff handoff, TransactionSynchronizationRegistry transactions) {}

  @AroundInvoke
  @Nullable Object inspect(InvocationContext invocation) throws Exception {
    Object result = invocation.proceed();
    Found known = found;
    if (known == null) {
      known = new Found(manager.createInstance().select(Handoff.class).get(), transactions());
      found = known;
    }
    ActiveExchange exchange = known.handoff().find();
    if (exchange != null) {
      int status = known.transactions().getTransactionStatus();
      boolean doomed =
          status == Status.STATUS_MARKED_ROLLBACK
              || status == Status.STATUS_ROLLING_BACK
              || status == Status.STATUS_ROLLEDBACK;
      exchange.pipeline().beforeCommit(exchange, invocation.getMethod(), result, doomed);
    }
    return result;
  }

  @SuppressWarnings("BanJNDI") // The name is a constant of the platform.
  private TransactionSynchronizationRegistry transactions() throws NamingException {
    Instance<TransactionSynchronizationRegistry> bean =
        manager.createInstance().select(TransactionSynchronizationRegistry.class);
    return bean.isResolvable()
        ? bean.get()
        : InitialContext.doLookup("java:comp/TransactionSynchronizationRegistry");
  }
}
