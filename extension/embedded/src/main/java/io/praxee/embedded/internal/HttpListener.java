package io.praxee.embedded.internal;

import io.praxee.Doc;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.glassfish.grizzly.filterchain.BaseFilter;
import org.glassfish.grizzly.filterchain.FilterChainContext;
import org.glassfish.grizzly.filterchain.FilterChainEvent;
import org.glassfish.grizzly.filterchain.NextAction;
import org.glassfish.grizzly.http.HttpEvents;
import org.glassfish.grizzly.http.HttpHeader;
import org.glassfish.grizzly.http.server.HttpHandlerRegistration;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.grizzly.http.server.HttpServerFilter;
import org.glassfish.grizzly.http.server.NetworkListener;
import org.glassfish.grizzly.http.server.ServerConfiguration;
import org.glassfish.grizzly.memory.ThreadLocalPool;
import org.glassfish.grizzly.memory.ThreadLocalPoolProvider;
import org.glassfish.grizzly.nio.transport.TCPNIOTransport;
import org.glassfish.grizzly.threadpool.DefaultWorkerThread;

/** The socket and the threads behind it. */
final class HttpListener {
  @Doc(
      "The bytes of an unread body that the embedded server skips. With more it closes the connection.")
  static final long MAX_SKIPPED_BYTES = 2L << 20;

  private final ServerSettings settings;
  private final HttpServer server = new HttpServer();
  private final NetworkListener listener;
  private final RequestDispatcher dispatcher;
  private final ThreadPoolExecutor workers;
  private final LingeringWorkers strategy;
  private final ScheduledThreadPoolExecutor timer;

  HttpListener(
      ServerSettings settings,
      ApplicationLoader loader,
      List<RestApplication> applications,
      RequestScopes scopes) {
    this.settings = settings;
    workers =
        new ThreadPoolExecutor(
            settings.threads(),
            settings.threads(),
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(),
            loader.threads("praxee-http", this::newWorker));
    workers.allowCoreThreadTimeOut(true);
    timer = new ScheduledThreadPoolExecutor(1, loader.threads("praxee-timer", Thread::new));
    timer.setRemoveOnCancelPolicy(true);

    listener = new NetworkListener("http", settings.host(), settings.port());
    listener.setMaxHttpHeaderSize(settings.maxHeaderSize());
    listener.getKeepAlive().setMaxRequestsCount(-1);
    listener.getFileCache().setEnabled(false);
    strategy = new LingeringWorkers(workers, listener.getTransport());
    listener.getTransport().setIOStrategy(strategy);
    listener.getTransport().setWorkerThreadPoolConfig(null);
    listener.registerAddOn(
        (network, chain) ->
            chain.add(chain.indexOfType(HttpServerFilter.class), new DeclineUpgrades()));
    server.addListener(listener);

    ServerConfiguration configuration = server.getServerConfiguration();
    configuration.setAllowPayloadForUndefinedHttpMethods(true);
    configuration.setPassTraceRequest(true);
    configuration.setMaxPayloadRemainderToSkip(MAX_SKIPPED_BYTES);
    // Grizzly's own page shows stack traces.
    configuration.setDefaultErrorPageGenerator((request, status, reason, description, cause) -> "");
    dispatcher =
        new RequestDispatcher(
            settings.contextPath(), applications, scopes, workers, strategy, timer);
    configuration.addHttpHandler(dispatcher, HttpHandlerRegistration.ROOT);
  }

  /** Only on its own kind of thread does Grizzly reuse buffers. */
  private Thread newWorker(Runnable work, String name) {
    TCPNIOTransport transport = listener.getTransport();
    ThreadLocalPool<?> buffers =
        transport.getMemoryManager() instanceof ThreadLocalPoolProvider pools
            ? pools.createThreadLocalPool()
            : null;
    return new DefaultWorkerThread(transport.getAttributeBuilder(), name, buffers, work);
  }

  /** Opens the socket and returns the application's root. */
  URI start() {
    try {
      server.start();
      // Grizzly's threads are daemons and idle workers end: this one keeps the JVM alive.
      timer.prestartCoreThread();
      return new URI(
          "http",
          null,
          settings.host(),
          listener.getPort(),
          settings.contextPath() + "/",
          null,
          null);
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(
          "Cannot listen on "
              + settings.host()
              + ":"
              + settings.port()
              + ": "
              + e.getMessage()
              + ". Set praxee.server.host or praxee.server.port to another.",
          e);
    }
  }

  void stop() {
    long deadline = System.nanoTime() + settings.shutdownGrace().toNanos();
    try {
      if (server.isStarted() && !settings.shutdownGrace().isZero()) {
        Future<HttpServer> drained = server.shutdown();
        dispatcher.cutEventStreams();
        drained.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      }
      workers.shutdown();
      workers.awaitTermination(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException | ExecutionException e) {
      System.getLogger("io.praxee.embedded")
          .log(
              Level.WARNING,
              "Cutting off the requests still open after praxee.server.shutdown-grace ({0}).",
              settings.shutdownGrace());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      server.shutdownNow();
      workers.shutdownNow();
      strategy.close();
      timer.shutdownNow();
    }
  }

  /**
   * Keeps a request that offers another protocol an ordinary one. Grizzly would stop framing its
   * body, and the JDK's client offers HTTP/2 by default.
   */
  private static final class DeclineUpgrades extends BaseFilter {
    @Override
    public NextAction handleEvent(FilterChainContext context, FilterChainEvent event) {
      if (event instanceof HttpEvents.IncomingHttpUpgradeEvent upgrade) {
        HttpHeader request = upgrade.getHttpHeader();
        request.setIgnoreContentModifiers(false);
        request.getUpgradeDC().recycle();
        return context.getStopAction();
      }
      return context.getInvokeAction();
    }
  }
}
