package io.praxee.embedded.jpa.internal;

import jakarta.annotation.Priority;
import jakarta.ejb.ApplicationException;
import jakarta.ejb.EJBException;
import jakarta.ejb.EJBTransactionRequiredException;
import jakarta.ejb.EJBTransactionRolledbackException;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.transaction.RollbackException;
import jakarta.transaction.Status;
import jakarta.transaction.Transaction;
import jakarta.transaction.TransactionManager;
import java.lang.reflect.Method;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Container-managed transactions and exception wrapping, by the rules of Jakarta Enterprise Beans.
 */
@Interceptor
@StatelessBeans.SessionBean
@Priority(Interceptor.Priority.PLATFORM_BEFORE + 200)
public class SessionBeanCalls {
  private final TransactionManager transactions =
      com.arjuna.ats.jta.TransactionManager.transactionManager();

  @AroundInvoke
  @Nullable Object demarcate(InvocationContext call) throws Exception {
    boolean inTransaction = transactions.getStatus() != Status.STATUS_NO_TRANSACTION;
    return switch (attribute(call.getMethod())) {
      case REQUIRED -> inTransaction ? proceed(call, true) : inOwnTransaction(call);
      case REQUIRES_NEW -> suspending(() -> inOwnTransaction(call));
      case SUPPORTS -> proceed(call, inTransaction);
      case NOT_SUPPORTED -> suspending(() -> proceed(call, false));
      case MANDATORY -> {
        if (!inTransaction) {
          throw new EJBTransactionRequiredException(call.getMethod() + " needs a transaction.");
        }
        yield proceed(call, true);
      }
      case NEVER -> {
        if (inTransaction) {
          throw new EJBException(call.getMethod() + " must not be called in a transaction.");
        }
        yield proceed(call, false);
      }
    };
  }

  private static TransactionAttributeType attribute(Method method) {
    Class<?> owner = method.getDeclaringClass();
    TransactionManagement management = owner.getAnnotation(TransactionManagement.class);
    if (management != null && management.value() == TransactionManagementType.BEAN) {
      return TransactionAttributeType.NOT_SUPPORTED;
    }
    TransactionAttribute declared =
        (method.isAnnotationPresent(TransactionAttribute.class) ? method : owner)
            .getAnnotation(TransactionAttribute.class);
    return declared == null ? TransactionAttributeType.REQUIRED : declared.value();
  }

  private @Nullable Object suspending(Callable<@Nullable Object> work) throws Exception {
    Transaction suspended = transactions.suspend();
    try {
      return work.call();
    } finally {
      if (suspended != null) {
        transactions.resume(suspended);
      }
    }
  }

  private @Nullable Object inOwnTransaction(InvocationContext call) throws Exception {
    transactions.begin();
    try {
      return proceed(call, false);
    } finally {
      complete();
    }
  }

  private void complete() throws Exception {
    if (transactions.getStatus() == Status.STATUS_MARKED_ROLLBACK) {
      transactions.rollback();
      return;
    }
    try {
      transactions.commit();
    } catch (RollbackException e) {
      throw new EJBTransactionRolledbackException("The transaction could not be committed.", e);
    }
  }

  private @Nullable Object proceed(InvocationContext call, boolean callersTransaction)
      throws Exception {
    try {
      return call.proceed();
    } catch (Exception e) {
      ApplicationException declared = declaration(e.getClass());
      boolean system = declared == null && e instanceof RuntimeException;
      if (system || (declared != null && declared.rollback())) {
        markForRollback();
      }
      if (!system || e instanceof EJBException) {
        throw e;
      }
      throw callersTransaction
          ? new EJBTransactionRolledbackException(e.getMessage(), e)
          : new EJBException(e);
    } catch (Error e) {
      markForRollback();
      throw e;
    }
  }

  private void markForRollback() throws Exception {
    if (transactions.getStatus() == Status.STATUS_ACTIVE) {
      transactions.setRollbackOnly();
    }
  }

  private static @Nullable ApplicationException declaration(Class<?> thrown) {
    for (Class<?> type = thrown; type != null; type = type.getSuperclass()) {
      ApplicationException declared = type.getDeclaredAnnotation(ApplicationException.class);
      if (declared != null) {
        return type == thrown || declared.inherited() ? declared : null;
      }
    }
    return null;
  }
}
