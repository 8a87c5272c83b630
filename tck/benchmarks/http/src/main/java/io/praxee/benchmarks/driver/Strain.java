package io.praxee.benchmarks.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.tck.runner.Launcher;
import io.praxee.tck.runner.Launcher.Site;
import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Http;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * Many clients, some of which send invalid input or hang up. Each checks that a reply is its own.
 */
final class Strain {
  private static final int CLIENTS = 256;
  private static final int SECONDS = Integer.getInteger("bench.strain-seconds", 600);
  private static final int HEAP_SAMPLES = 10;

  private final Http http;
  private final AtomicLong requests = new AtomicLong();
  private final AtomicLong hangUps = new AtomicLong();
  private final Queue<String> faults = new ConcurrentLinkedQueue<>();
  private volatile boolean over;

  private Strain(Http http) {
    this.http = http;
  }

  static void run(Launcher launcher) throws IOException, InterruptedException {
    try (Site site = launcher.deploy("praxee", Applications.praxee().build(), true)) {
      Strain strain = new Strain(new Http(site.root()));
      List<Thread> clients =
          IntStream.range(0, CLIENTS)
              .mapToObj(seed -> new Thread(() -> strain.keepCalling(new Random(seed))))
              .toList();
      clients.forEach(Thread::start);
      List<Long> megabytes = new ArrayList<>();
      while (megabytes.size() < HEAP_SAMPLES && strain.faults.isEmpty()) {
        Thread.sleep(SECONDS * 1000L / HEAP_SAMPLES);
        megabytes.add(Commands.liveBytes(site.pid()) >> 20);
      }
      strain.over = true;
      for (Thread client : clients) {
        client.join();
      }
      site.console()
          .get()
          .lines()
          .filter(line -> line.contains("error id"))
          .findFirst()
          .ifPresent(strain.faults::add);
      System.out.printf(
          Locale.ROOT,
          "%,d requests, %,d hang-ups, %d faults. Live heap in MB: %s%n",
          strain.requests.get(),
          strain.hangUps.get(),
          strain.faults.size(),
          megabytes);
      if (!strain.faults.isEmpty()) {
        throw new IllegalStateException(strain.faults.peek());
      }
    }
  }

  private void keepCalling(Random random) {
    while (!over) {
      try (Socket socket = http.connect()) {
        InputStream in = new BufferedInputStream(socket.getInputStream());
        boolean open = true;
        while (open && !over) {
          open = call(random, in, socket.getOutputStream());
        }
      } catch (IOException | RuntimeException | AssertionError e) {
        faults.add(e.toString());
        return;
      }
    }
  }

  /** Makes one request, and tells whether the connection can take another. */
  private boolean call(Random random, InputStream in, OutputStream out) throws IOException {
    String mark = "mark" + requests.incrementAndGet() + "x";
    int dice = random.nextInt(100);
    boolean invalid = dice < 10;
    String body = invalid ? "{\"" + mark + "\":1}" : Work.newPost(mark);
    String line = "POST " + http.contextPath() + "/posts HTTP/1.1";
    byte[] request =
        (line
                + "\r\nHost: "
                + http.authority()
                + "\r\nContent-Type: application/json\r\nContent-Length: "
                + body.length()
                + "\r\n\r\n"
                + body)
            .getBytes(UTF_8);
    if (dice == 99) {
      out.write(request, 0, request.length - body.length() / 2);
      hangUps.incrementAndGet();
      return false;
    }
    out.write(request);
    Answer answer = Answer.read(in, line);
    if (answer.status() != (invalid ? 400 : 201)
        || !answer.text().contains(mark)
        || answer.text().replace(mark, "").contains("mark")) {
      faults.add(mark + ": " + answer);
    }
    return !"close".equalsIgnoreCase(answer.header("Connection"));
  }
}
