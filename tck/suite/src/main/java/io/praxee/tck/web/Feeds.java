package io.praxee.tck.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.Body;
import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Header;
import io.praxee.Payload;
import io.praxee.Route;
import io.praxee.Writes;
import io.praxee.web.ChunkedBody;
import io.praxee.web.EventStream;
import io.praxee.web.EventStreams;
import io.praxee.web.ServerEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Bodies that arrive bit by bit. */
@Endpoint
public interface Feeds {
  record Score(int home) {}

  record Census(int open, int threads, int cutOff) {}

  @Route("GET /events")
  EventStream events(@Default("all") String topic, @Header("Last-Event-ID") @Nullable String last);

  @Route("GET /short")
  EventStream brief();

  @Route("POST /events")
  void publish(@Default("all") String topic, @Payload String text, @Default("1") int times);

  @Route("GET /song")
  @Writes("text/plain")
  Body song();

  @Route("GET /endless")
  @Writes("text/plain")
  Body endless();

  @Route("POST /song")
  void nextLine();

  @Route("GET /census")
  Census census();

  @ApplicationScoped
  class Controller implements Feeds {
    private final AtomicInteger open = new AtomicInteger();
    private final AtomicInteger cutOff = new AtomicInteger();
    private final Semaphore cue = new Semaphore(0);
    @Inject EventStreams streams;

    @Override
    public EventStream events(String topic, @Nullable String last) {
      EventStream stream = streams.open(topic);
      open.incrementAndGet();
      stream.onClose(open::decrementAndGet);
      if (last != null) {
        stream.send(ServerEvent.of("after " + last));
      }
      return stream;
    }

    @Override
    public EventStream brief() {
      EventStream stream = streams.open();
      stream.send(ServerEvent.of(new Score(2)).name("score").id("7").retry(Duration.ofSeconds(3)));
      stream.send(ServerEvent.of("é\r\n\nevent: forged"));
      stream.close();
      return stream;
    }

    @Override
    public void publish(String topic, String text, int times) {
      for (int i = 0; i < times; i++) {
        streams.publish(topic, ServerEvent.of(text));
      }
    }

    @Override
    public Body song() {
      return ChunkedBody.of(
          out -> {
            out.write("first\n".getBytes(UTF_8));
            cue.acquireUninterruptibly();
            out.write("second\n".getBytes(UTF_8));
          });
    }

    @Override
    public Body endless() {
      return ChunkedBody.of(
          out -> {
            try {
              while (true) {
                out.write("again\n".repeat(100).getBytes(UTF_8));
              }
            } finally {
              cutOff.incrementAndGet();
            }
          });
    }

    @Override
    public void nextLine() {
      cue.release();
    }

    @Override
    public Census census() {
      return new Census(
          open.get(), ManagementFactory.getThreadMXBean().getThreadCount(), cutOff.get());
    }
  }
}
