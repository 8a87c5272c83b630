package io.praxee.tck.input;

import io.praxee.Default;
import io.praxee.Delimited;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Header;
import io.praxee.Param;
import io.praxee.Params;
import io.praxee.Payload;
import io.praxee.RefuseUnknownParams;
import io.praxee.RequiredIf;
import io.praxee.Requires;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Echoes captures, query parameters and headers. */
@Endpoint
public interface Parameters {
  @Delimited("_")
  record Seat(@Positive int row, int place) {}

  record Product(long id) {}

  record Line(Product p, int n) {}

  record Search(
      @Nullable Product author,
      @Default("[]") List<String> city,
      @Default("[]") @Delimited List<Integer> ids,
      @Default("[]") @Param("l") List<Line> lines,
      @Default("{}") Map<String, Integer> stock) {}

  record Order(List<Line> l) {}

  record Note(@Nullable String id, @Nullable String q) {}

  @Route("GET /search")
  Search search(@Params Search search);

  @Route("POST /orders")
  List<Line> order(@Payload Order order);

  @Route("GET /tags/{id}")
  List<String> tag(String id, @Default("none") String q);

  @Route("POST /tags/{id}")
  List<String> annotate(String id, @Default("none") String q, @Payload Note note);

  @Route("GET /seats/{seat}")
  List<Object> seat(Seat seat);

  @Route("GET /all/{id}")
  void all(long id, @Param("per_page") @Max(50) int perPage, @Header("X-Trace") UUID trace);

  @Route("GET /headers")
  @Header(value = "X-Client", equalTo = "shop")
  List<Object> headers(
      @Header(value = "X-Order", pattern = "[0-9]{3}") int order,
      @Header("X-Tags") @Default("[]") List<String> tags);

  @Route("GET /strict")
  @RefuseUnknownParams
  void strict(@Default("1") int page, @Nullable Product author);

  @Route("GET /either")
  @Requires(
      exactly = 1,
      of = {"id", "name"})
  void either(
      @Nullable Long id, @Free @Nullable String name, @RequiredIf("name") @Nullable String realm);

  @ApplicationScoped
  class Controller implements Parameters {
    @Inject Exchange exchange;

    @Override
    public Search search(Search search) {
      return search;
    }

    @Override
    public List<Line> order(Order order) {
      return order.l();
    }

    @Override
    public List<String> tag(String id, String q) {
      return List.of(id, q);
    }

    @Override
    public List<String> annotate(String id, String q, Note note) {
      return List.of(id, q, String.valueOf(note.id()), String.valueOf(note.q()));
    }

    @Override
    public List<Object> seat(Seat seat) {
      return List.of(seat.row(), seat.place(), seat);
    }

    @Override
    public void all(long id, int perPage, UUID trace) {}

    @Override
    public List<Object> headers(int order, List<String> tags) {
      return List.of(order, tags, exchange.request().header("x-order").orElseThrow());
    }

    @Override
    public void strict(int page, @Nullable Product author) {}

    @Override
    public void either(@Nullable Long id, @Nullable String name, @Nullable String realm) {}
  }
}
