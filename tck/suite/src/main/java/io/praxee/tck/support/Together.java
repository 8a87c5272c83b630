package io.praxee.tck.support;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Help for tests of what happens at the same time, or later. */
public final class Together {
  private Together() {}

  /** Sends that many requests at once, each from a thread of its own. */
  public static List<Answer> send(int count, IntFunction<Call> request) {
    ExecutorService threads = Executors.newFixedThreadPool(count);
    try {
      List<CompletableFuture<Answer>> answers =
          IntStream.range(0, count)
              .mapToObj(request)
              .map(call -> CompletableFuture.supplyAsync(call::send, threads))
              .toList();
      return answers.stream().map(CompletableFuture::join).toList();
    } finally {
      threads.shutdown();
    }
  }

  /** Asks until the answer is the wanted one, and fails with the last if that never comes. */
  public static Answer until(Supplier<Answer> request, Predicate<Answer> wanted) {
    long start = System.nanoTime();
    Answer answer = request.get();
    while (!wanted.test(answer)) {
      if (System.nanoTime() - start > Http.PATIENCE.toNanos()) {
        throw new AssertionError("Gave up waiting. The last answer: " + answer);
      }
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
      answer = request.get();
    }
    return answer;
  }
}
