package io.praxee.benchmarks.paging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.embedded.EmbeddedServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Walks a million rows by cursor, then times the first, the middle and the last page in turn. */
public final class Main {
  static final int PAGE = 100;

  private static final int ROWS = 1_000_000;
  private static final Pattern NEXT = Pattern.compile("<([^>]*)>; rel=\"next\"");
  private static final Pattern ID = Pattern.compile("\"id\":(\\d+)");

  private record Answer(String body, String links) {
    Optional<URI> next() {
      return NEXT.matcher(links).results().map(link -> URI.create(link.group(1))).findFirst();
    }
  }

  private Main() {}

  public static void main(String[] arguments) throws IOException, SQLException {
    String database = Objects.requireNonNull(System.getenv("TCK_POSTGRES"));
    fill(database);
    try (EmbeddedServer server =
        EmbeddedServer.of(Main.class)
            .property("praxee.server.port", "0")
            .property("praxee.server.datasource.url", database)
            .start()) {
      System.out.println("| Order | First | Middle | Last | Last ÷ first | Last by offset |");
      System.out.println("|---|---|---|---|---|---|");
      for (String order : List.of("-written", "stars", "-stars")) {
        URI first = server.uri().resolve("reviews?order=" + order);
        List<URI> pages = walk(first);
        double[] times =
            medians(1001, first, pages.get(pages.size() / 2), pages.get(pages.size() - 1));
        System.out.printf(
            Locale.ROOT,
            "| `%s` | %.2f ms | %.2f ms | %.2f ms | %.2f | %.0f ms |%n",
            order,
            times[0],
            times[1],
            times[2],
            times[2] / times[0],
            medians(5, URI.create(first + "&offset=" + (ROWS - PAGE)))[0]);
      }
    }
  }

  /** Ten rows share each moment, and a sixth of them each number of stars, or none. */
  private static void fill(String database) throws SQLException {
    try (Connection connection = DriverManager.getConnection(database);
        Statement statement = connection.createStatement()) {
      statement.execute(
          """
          create table review (id bigint primary key, title text, written timestamptz not null, stars int);
          insert into review
            select n, md5(n::text), to_timestamp(1700000000 + n * 7919 %% 100000), nullif(n %% 6, 0)
            from generate_series(1::bigint, %d) n;
          create index on review (written, id);
          create index on review (stars nulls first, id);
          analyze review"""
              .formatted(ROWS));
    }
  }

  /** Returns the address of each page, and fails unless each row came exactly once. */
  private static List<URI> walk(URI first) throws IOException {
    List<URI> pages = new ArrayList<>();
    int[] visits = new int[ROWS];
    for (Optional<URI> next = Optional.of(first); next.isPresent() && pages.size() < ROWS; ) {
      pages.add(next.get());
      Answer page = get(next.get());
      ID.matcher(page.body()).results().forEach(id -> visits[Integer.parseInt(id.group(1)) - 1]++);
      next = page.next();
    }
    if (Arrays.stream(visits).anyMatch(count -> count != 1)) {
      throw new IllegalStateException("The walk from " + first + " skipped or repeated a row.");
    }
    return pages;
  }

  /** Returns milliseconds. Taking turns spreads the machine's noise over all the pages. */
  private static double[] medians(int rounds, URI... pages) throws IOException {
    long[][] nanos = new long[pages.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int page = 0; page < pages.length; page++) {
        long start = System.nanoTime();
        get(pages[page]);
        nanos[page][round] = System.nanoTime() - start;
      }
    }
    return Arrays.stream(nanos)
        .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[rounds / 2] / 1e6)
        .toArray();
  }

  private static Answer get(URI address) throws IOException {
    URLConnection call = address.toURL().openConnection();
    call.setRequestProperty("Accept", "application/json");
    try (InputStream body = call.getInputStream()) {
      return new Answer(new String(body.readAllBytes(), UTF_8), call.getHeaderField("Link"));
    }
  }
}
