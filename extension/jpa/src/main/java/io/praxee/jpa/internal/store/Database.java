package io.praxee.jpa.internal.store;

import io.praxee.Reply;
import io.praxee.ReplyException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Runs statements on threads of its own. That keeps them out of the caller's transaction, and lets
 * the caller go after a time limit whatever the pool or the driver does.
 */
final class Database implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger("io.praxee.jpa");
  private static final long PAUSE_WHILE_DOWN = Duration.ofSeconds(1).toNanos();

  /** Some statements. */
  interface Work<T> {
    T on(StoreTable table) throws SQLException;
  }

  private final Supplier<DataSource> finder;
  private final DatabaseSettings settings;
  private final ThreadPoolExecutor threads;
  private final AtomicBoolean down = new AtomicBoolean();
  private final AtomicLong nextProbe = new AtomicLong();
  private volatile @Nullable DataSource source;
  private volatile @Nullable Dialect dialect;

  Database(Supplier<DataSource> finder, DatabaseSettings settings) {
    this.finder = finder;
    this.settings = settings;
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    // Callers wait, so the server's request threads bound the queue.
    threads =
        new ThreadPoolExecutor(
            settings.connections(),
            settings.connections(),
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(),
            task -> {
              Thread thread = new Thread(null, task, "praxee-store", 0, false);
              thread.setDaemon(true);
              thread.setContextClassLoader(loader);
              return thread;
            });
    threads.allowCoreThreadTimeOut(true);
  }

  /** Returns why the database can never hold the store. One that is only down may come back. */
  Optional<String> flaw() {
    try {
      await(table -> true);
    } catch (ExecutionException | TimeoutException failure) {
      if (failure.getCause() instanceof UnusableDatabaseException unusable) {
        return Optional.ofNullable(unusable.getMessage());
      }
      noteFailure(failure);
    }
    return Optional.empty();
  }

  /** While the database is down, one call a second tries it and the others fail at once. */
  <T> T call(Work<T> work) {
    long now = System.nanoTime();
    long due = nextProbe.get();
    if (down.get() && (now - due < 0 || !nextProbe.compareAndSet(due, now + PAUSE_WHILE_DOWN))) {
      throw unavailable();
    }
    try {
      T result = await(work);
      if (down.compareAndSet(true, false)) {
        LOG.log(System.Logger.Level.INFO, "The store's database answers again.");
      }
      return result;
    } catch (ExecutionException | TimeoutException | RejectedExecutionException failure) {
      if (failure.getCause() instanceof SQLException refused && isAboutTheValues(refused)) {
        throw new IllegalArgumentException("The store's database refused a value.", refused);
      }
      noteFailure(failure);
      throw unavailable();
    }
  }

  /** Does work that nobody waits for, again for as long as it returns true. */
  void inBackground(Work<Boolean> work) {
    if (down.get() || threads.isShutdown()) {
      return;
    }
    threads.execute(
        () -> {
          try {
            if (perform(source(), work)) {
              inBackground(work);
            }
          } catch (SQLException | RuntimeException failure) {
            LOG.log(
                System.Logger.Level.DEBUG, "Expired entries stay until the next sweep.", failure);
          }
        });
  }

  @Override
  public void close() {
    threads.shutdown();
  }

  /**
   * An interrupt is put off, as it is meant for a cancelled operation and not for its last write.
   */
  private <T> T await(Work<T> work) throws ExecutionException, TimeoutException {
    DataSource found = source();
    FutureTask<T> task = new FutureTask<>(() -> perform(found, work));
    threads.execute(task);
    long deadline = System.nanoTime() + settings.timeout().toNanos();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (task.cancel(false)) {
        threads.remove(task);
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /**
   * The first call comes from a thread of the server, which alone knows the application's JNDI
   * names.
   */
  private DataSource source() {
    DataSource known = source;
    if (known == null) {
      known = finder.get();
      source = known;
    }
    return known;
  }

  private <T> T perform(DataSource from, Work<T> work) throws SQLException {
    try (Connection connection = from.getConnection()) {
      boolean autoCommit = connection.getAutoCommit();
      int patience = connection.getNetworkTimeout();
      connection.setAutoCommit(true);
      // A network that swallows packets would otherwise keep this thread for good.
      connection.setNetworkTimeout(
          Runnable::run, (int) Math.min(settings.timeout().toMillis(), Integer.MAX_VALUE));
      try {
        return work.on(new StoreTable(connection, prepared(connection)));
      } finally {
        if (!connection.isClosed()) {
          connection.setNetworkTimeout(Runnable::run, patience);
          connection.setAutoCommit(autoCommit);
        }
      }
    }
  }

  private Dialect prepared(Connection connection) throws SQLException {
    Dialect known = dialect;
    if (known == null) {
      known = Dialect.of(connection);
      StoreSchema.prepare(connection, settings.createSchema());
      dialect = known;
    }
    return known;
  }

  /** One caller's bad value must not shut out the others. */
  private static boolean isAboutTheValues(SQLException failure) {
    return String.valueOf(failure.getSQLState()).startsWith("22");
  }

  private void noteFailure(Exception failure) {
    // What comes back may be another database, such as an empty one.
    dialect = null;
    nextProbe.set(System.nanoTime() + PAUSE_WHILE_DOWN);
    if (down.compareAndSet(false, true)) {
      LOG.log(
          System.Logger.Level.WARNING,
          "The store's database does not answer. Requests that need it get 503 until it does.",
          Objects.requireNonNullElse(failure.getCause(), failure));
    }
  }

  private static ReplyException unavailable() {
    return Reply.serviceUnavailable()
        .header("Retry-After", "1")
        .detail("The server cannot reach its database. Try again shortly.")
        .toException();
  }
}
