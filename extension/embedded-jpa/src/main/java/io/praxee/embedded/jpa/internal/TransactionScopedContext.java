package io.praxee.embedded.jpa.internal;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Query;
import jakarta.persistence.TransactionRequiredException;
import jakarta.transaction.Synchronization;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The {@code EntityManager} that a container injects: one persistence context for each transaction,
 * and outside a transaction one for each call, so that what it returns is detached.
 */
final class TransactionScopedContext implements InvocationHandler {
  private static final Set<String> WRITES =
      Set.of(
          "persist",
          "merge",
          "remove",
          "refresh",
          "flush",
          "lock",
          "getLockMode",
          "joinTransaction");
  private static final Set<String> RESULTS =
      Set.of("getResultList", "getSingleResult", "executeUpdate");

  private final Supplier<EntityManagerFactory> factory;
  private final Transactions transactions;

  private TransactionScopedContext(
      Supplier<EntityManagerFactory> factory, Transactions transactions) {
    this.factory = factory;
    this.transactions = transactions;
  }

  static EntityManager create(Supplier<EntityManagerFactory> factory, Transactions transactions) {
    return proxy(EntityManager.class, new TransactionScopedContext(factory, transactions));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    String name = method.getName();
    if (method.getDeclaringClass() == Object.class) {
      return name.equals("equals") ? proxy == arguments[0] : call(this, method, arguments);
    }
    if (name.equals("close") || name.equals("getTransaction")) {
      throw new IllegalStateException(
          "The container manages this EntityManager: do not call " + name + "().");
    }
    if (transactions.isTransactionActive()) {
      return call(ofTransaction(), method, arguments);
    }
    if (WRITES.contains(name)) {
      throw new TransactionRequiredException(
          name + "() needs a transaction. Annotate the caller with @Transactional.");
    }
    return callAlone(method, arguments);
  }

  private EntityManager ofTransaction() {
    EntityManagerFactory unit = factory.get();
    if (transactions.registry().getResource(unit) instanceof EntityManager joined) {
      return joined;
    }
    EntityManager created = unit.createEntityManager();
    transactions.registerSynchronization(
        new Synchronization() {
          @Override
          public void beforeCompletion() {
            // The provider flushes through a synchronization of its own.
          }

          @Override
          public void afterCompletion(int status) {
            created.close();
          }
        });
    transactions.registry().putResource(unit, created);
    return created;
  }

  private @Nullable Object callAlone(Method method, Object[] arguments) throws Throwable {
    EntityManager own = factory.get().createEntityManager();
    boolean needed = false;
    try {
      Object result = call(own, method, arguments);
      // Neither holds a connection between statements, so it is enough that they are collected.
      needed = result instanceof Query || result instanceof EntityManager;
      return result instanceof Query query ? detaching(query, method.getReturnType(), own) : result;
    } finally {
      if (!needed) {
        own.close();
      }
    }
  }

  private static Object detaching(Query query, Class<?> type, EntityManager owner) {
    return proxy(
        type,
        (proxy, method, arguments) -> {
          String name = method.getName();
          if (name.equals("getResultStream")) {
            return ((Query) proxy).getResultList().stream();
          }
          try {
            Object result = call(query, method, arguments);
            return query.equals(result) && !name.equals("unwrap") ? proxy : result;
          } finally {
            if (RESULTS.contains(name)) {
              owner.clear();
            }
          }
        });
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private static @Nullable Object call(Object target, Method method, Object[] arguments)
      throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }
}
