package io.praxee.tck.query;

import io.praxee.Before;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Filterable;
import io.praxee.Hrefs;
import io.praxee.Page;
import io.praxee.Paged;
import io.praxee.Privileged;
import io.praxee.Query;
import io.praxee.Route;
import io.praxee.Sortable;
import io.praxee.query.Filter;
import io.praxee.query.Slice;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A collection with no key and no annotation, of a type that contains itself. */
@Endpoint
public interface Sailors {
  record Sailor(
      String name, @Privileged("captain") String phone, @Nullable Sailor mentor, Instant joined) {}

  record Roster(String ship, List<Sailor> crew) {}

  @Route("GET /")
  Page<Sailor> index(Query<Sailor> query);

  @Route("GET /roster")
  @Filterable("joined")
  Roster roster(Query<Sailor> query);

  @Route("GET /last")
  Sailor last();

  record Log(long id, String text) {}

  @Route("GET /logs")
  @Sortable(byDefault = "text")
  @Paged(cursors = true)
  Page<Log> logs(Query<Log> query);

  @Route("GET /plan")
  @Filterable("text")
  @Sortable("text")
  List<String> plan(Query<Log> query);

  @Route("GET /hrefs")
  List<URI> hrefs(Query<Sailor> query);

  @ApplicationScoped
  class Controller implements Sailors {
    private static final List<Sailor> CREW = crew();

    private static List<Sailor> crew() {
      List<Sailor> crew = new ArrayList<>();
      for (int i = 0; i < 120; i++) {
        crew.add(
            new Sailor(
                "S" + i,
                "555-" + i,
                i == 0 ? null : crew.get(0),
                Instant.parse("2024-01-01T12:00:00Z").plus(Duration.ofDays(i))));
      }
      return crew;
    }

    @Inject Hrefs hrefs;

    @Before
    void grant(Exchange exchange) {
      exchange
          .request()
          .header("X-Privilege")
          .ifPresent(name -> exchange.put(Privileged.GRANTED, Set.of(name)));
    }

    @Override
    public Page<Sailor> index(Query<Sailor> query) {
      return query.applyTo(CREW);
    }

    @Override
    public Roster roster(Query<Sailor> query) {
      return new Roster("Gull", query.applyTo(CREW));
    }

    @Override
    public List<URI> hrefs(Query<Sailor> query) {
      return Stream.of(query, Query.<Sailor>of(), Query.<Sailor>of(Map.of("limit", "2")))
          .map(each -> hrefs.to(Sailors.class, sailors -> sailors.index(each)))
          .toList();
    }

    @Override
    public Page<Log> logs(Query<Log> query) {
      return query.applyTo(
          List.of(
              new Log(1, "a\0"), new Log(2, "b"), new Log(3, "c".repeat(9000)), new Log(4, "d")));
    }

    @Override
    public List<String> plan(Query<Log> query) {
      Slice slice = query.slice();
      Filter.Condition test = (Filter.Condition) slice.ranges().get(0);
      return List.of(
          query.fields().attributes().keySet().toString(),
          test.path() + " " + test.operator() + " " + test.values(),
          slice.order().toString(),
          slice.offset() + "+" + slice.limit());
    }

    @Override
    public Sailor last() {
      return CREW.get(119);
    }
  }
}
