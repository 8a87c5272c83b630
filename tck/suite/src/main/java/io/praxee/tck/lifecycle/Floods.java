package io.praxee.tck.lifecycle;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.AbstractList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Replies of any size, which can fail at any item. */
@Endpoint
public interface Floods {
  /** An item. */
  record Drop(int number) {}

  /** A stream below the root. */
  record Basin(String name, Stream<Drop> drops) {}

  @Route("GET /list")
  List<Drop> list(int count, @Default("-1") int failAt);

  @Route("GET /stream")
  Stream<Drop> stream(int count, @Default("-1") int failAt);

  @Route("GET /basin")
  Basin basin(int count);

  @Route("GET /open")
  int open();

  /** Makes each item as it is read. */
  @ApplicationScoped
  class Controller implements Floods {
    private final AtomicInteger open = new AtomicInteger();

    @Override
    public List<Drop> list(int count, int failAt) {
      return new AbstractList<>() {
        @Override
        public Drop get(int index) {
          return drop(index, failAt);
        }

        @Override
        public int size() {
          return count;
        }
      };
    }

    @Override
    public Stream<Drop> stream(int count, int failAt) {
      open.incrementAndGet();
      return IntStream.range(0, count)
          .mapToObj(index -> drop(index, failAt))
          .onClose(open::decrementAndGet);
    }

    @Override
    public Basin basin(int count) {
      return new Basin("deep", stream(count, -1));
    }

    @Override
    public int open() {
      return open.get();
    }

    private static Drop drop(int index, int failAt) {
      if (index == failAt) {
        throw new IllegalStateException("The source has dried up.");
      }
      return new Drop(index);
    }
  }
}
