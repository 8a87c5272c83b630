package io.praxee.tck.semantics;

import io.praxee.Endpoint;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Lets a test decide when work goes on, and count how often it began. */
@Endpoint
public interface Gates {
  @Route("PUT /{name}")
  void open(String name);

  @Route("GET /{name}")
  int arrivals(String name);

  @ApplicationScoped
  class Controller implements Gates {
    private final Map<String, CountDownLatch> latches = new ConcurrentHashMap<>();
    private final Map<String, Integer> arrivals = new ConcurrentHashMap<>();

    /** Counts an arrival, and returns its number. */
    public int arrive(String name) {
      return arrivals.merge(name, 1, Integer::sum);
    }

    public void await(String name) throws InterruptedException {
      if (!latch(name).await(1, TimeUnit.MINUTES)) {
        throw new IllegalStateException("Nobody opened " + name);
      }
    }

    @Override
    public void open(String name) {
      latch(name).countDown();
    }

    @Override
    public int arrivals(String name) {
      return arrivals.getOrDefault(name, 0);
    }

    private CountDownLatch latch(String name) {
      return latches.computeIfAbsent(name, key -> new CountDownLatch(1));
    }
  }
}
