package io.praxee.embedded.internal;

import java.util.UUID;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The context class loader of one server's threads. It defines nothing: it is the identity by which
 * {@code CDI.current()} and {@code ConfigProvider} tell one server from another.
 */
final class ApplicationLoader extends ClassLoader {
  private final String containerId = "praxee-" + UUID.randomUUID();

  ApplicationLoader(ClassLoader parent) {
    super(parent);
  }

  /** The loader of the server that this thread works for. */
  static @Nullable ApplicationLoader current() {
    for (ClassLoader loader = Thread.currentThread().getContextClassLoader();
        loader != null;
        loader = loader.getParent()) {
      if (loader instanceof ApplicationLoader application) {
        return application;
      }
    }
    return null;
  }

  String containerId() {
    return containerId;
  }

  /** Does the work on this thread, on behalf of this loader's server. */
  void run(Runnable work) {
    Thread thread = Thread.currentThread();
    ClassLoader previous = thread.getContextClassLoader();
    thread.setContextClassLoader(this);
    try {
      work.run();
    } finally {
      thread.setContextClassLoader(previous);
    }
  }

  /** Makes threads that work for this loader's server, and keep the JVM alive. */
  ThreadFactory threads(String name, BiFunction<Runnable, String, Thread> maker) {
    AtomicInteger count = new AtomicInteger();
    return work -> {
      Thread thread = maker.apply(work, name + "-" + count.incrementAndGet());
      thread.setContextClassLoader(this);
      thread.setDaemon(false);
      return thread;
    };
  }
}
