package io.praxee.core.internal.support;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Passes exceptions on unchanged, and looks inside the wrappers that containers put round them. */
public final class Throwables {
  private static final int DEEPEST = 20;
  private static final Set<String> WRAPPERS =
      Set.of(
          "jakarta.ejb.EJBException",
          "jakarta.transaction.TransactionalException",
          "jakarta.transaction.RollbackException",
          "jakarta.persistence.RollbackException",
          "jakarta.enterprise.inject.CreationException",
          "jakarta.enterprise.event.ObserverException",
          CompletionException.class.getName(),
          ExecutionException.class.getName(),
          InvocationTargetException.class.getName(),
          UndeclaredThrowableException.class.getName());

  private Throwables() {}

  /** Throws the exception, checked or not. The result only lets a caller end its branch. */
  @SuppressWarnings("unchecked")
  public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** Returns what was really thrown, followed by its wrappers from the inside out. */
  public static List<Throwable> layers(Throwable thrown) {
    List<Throwable> layers = new ArrayList<>();
    for (Throwable layer = thrown;
        layer != null && layers.size() < DEEPEST;
        layer = isWrapper(layer) ? layer.getCause() : null) {
      layers.add(0, layer);
    }
    return layers;
  }

  private static boolean isWrapper(Throwable thrown) {
    for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
      if (WRAPPERS.contains(type.getName())) {
        return true;
      }
    }
    return false;
  }
}
