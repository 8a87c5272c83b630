package io.praxee.tck.client;

import io.praxee.Default;
import io.praxee.Delimited;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Header;
import io.praxee.Param;
import io.praxee.Params;
import io.praxee.Payload;
import io.praxee.ReadOnly;
import io.praxee.Reads;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.bind.annotation.JsonbProperty;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Answers with what it understood, so that a value must survive both ways. */
@Endpoint(representation = Echoes.Everything.class)
public interface Echoes {
  @Route("POST /")
  Everything value(@Payload Everything value);

  @Route("POST /renamed")
  Everything renamed(@Payload(root = "note") Note note);

  @Route("POST /form")
  @Reads("application/x-www-form-urlencoded")
  Search form(@Payload Search search);

  @Route("POST /xml")
  @Reads("application/xml")
  Search xml(@Payload Search search);

  @Route("POST /text")
  String text(@Payload String text);

  @Route("PUT /bytes")
  byte[] bytes(@Payload byte[] bytes);

  @Route("GET /{name}/params")
  Seen params(
      String name, Search search, @Params Options options, @Header("X-Sizes") List<Integer> sizes);

  @Route("GET /books/{isbn}")
  CompletionStage<Isbn> later(Isbn isbn);

  @Route("GET /kinds")
  @Route("PUT /kinds/{kind}")
  @Header(value = "X-Shop", equalTo = "north")
  String route(@Nullable String kind);

  default String anyKind() {
    return route(null);
  }

  /** Its text has the wire name that it inherits. */
  record Note(String text) {}

  record Everything(
      @JsonbProperty("body") String text,
      @ReadOnly long id,
      BigDecimal price,
      Instant at,
      Optional<LocalDate> day,
      Set<Tone> tones,
      Map<Integer, List<Mark>> marks,
      @Default("none") @Nullable String label) {}

  enum Tone {
    @JsonbProperty("light")
    LIGHT,
    DARK
  }

  sealed interface Mark {}

  record Star(int points) implements Mark {}

  record Word(String word) implements Mark {}

  record Search(String words, List<Range> ranges, Map<String, String> labels) {}

  record Range(int from, int to) {}

  record Options(
      @Param("per_page") @Default("20") int perPage,
      @Delimited List<String> tags,
      @Header("X-Trace") @Nullable UUID trace) {}

  record Seen(String name, Search search, Options options, List<Integer> sizes) {}

  @ApplicationScoped
  class Controller implements Echoes {
    @Inject Exchange exchange;

    @Override
    public Everything value(Everything value) {
      return new Everything(
          value.text(),
          7,
          value.price(),
          value.at(),
          value.day(),
          value.tones(),
          value.marks(),
          value.label());
    }

    @Override
    public Everything renamed(Note note) {
      return new Everything(
          note.text(),
          0,
          BigDecimal.ONE,
          Instant.EPOCH,
          Optional.empty(),
          Set.of(),
          Map.of(),
          null);
    }

    @Override
    public Search form(Search search) {
      return search;
    }

    @Override
    public Search xml(Search search) {
      return search;
    }

    @Override
    public String text(String text) {
      return text;
    }

    @Override
    public byte[] bytes(byte[] bytes) {
      return bytes;
    }

    @Override
    public Seen params(String name, Search search, Options options, List<Integer> sizes) {
      return new Seen(name, search, options, sizes);
    }

    @Override
    public CompletionStage<Isbn> later(Isbn isbn) {
      return CompletableFuture.completedFuture(new Isbn(isbn.digits() + 1));
    }

    @Override
    public String route(@Nullable String kind) {
      return exchange.request().method() + " " + kind;
    }
  }
}
