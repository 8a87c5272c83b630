package io.praxee.tck.openapi;

import io.praxee.Default;
import io.praxee.Deprecation;
import io.praxee.Doc;
import io.praxee.Endpoint;
import io.praxee.Example;
import io.praxee.Header;
import io.praxee.NoDoc;
import io.praxee.Payload;
import io.praxee.Reply;
import io.praxee.Representation;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Status;
import io.praxee.Upload;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An endpoint with every kind of schema. */
@Endpoint(version = {"1", "2"})
@Doc("What the shop **sells**.")
public interface Books {
  enum Cover {
    HARD,
    SOFT
  }

  @JsonbTypeInfo(
      key = "kind",
      value = {
        @JsonbSubtype(alias = "print", type = Print.class),
        @JsonbSubtype(alias = "audio", type = Audio.class)
      })
  sealed interface Edition {}

  record Print(Cover cover) implements Edition {}

  record Audio(Duration length) implements Edition {}

  @Representation("application/vnd.shop.book")
  record Book(
      long id,
      String title,
      @Nullable String note,
      @JsonbProperty("added_at") Instant addedAt,
      List<Edition> editions,
      @Nullable Book sequel) {}

  record Draft(
      @Size(min = 12, max = 40) @Doc("As on the *cover*.") String title,
      @Pattern(regexp = "[0-9]{13}") @Example("9780306406157") String isbn,
      @Email String contact,
      @Min(50) @Max(60) @Default("55") int pages,
      @Nullable String note,
      @Size(min = 1) List<Edition> editions,
      Map<String, LocalDate> releases) {}

  record Range(@Min(1) int from, @Default("9") int to) {}

  record Scan(Upload file, @Nullable String caption) {}

  record Stock(int hidden) {}

  @Route("GET /")
  @Doc("Lists books. The `newest` come first.")
  List<Book> index(
      @Nullable Range price,
      @Default("SOFT") Cover cover,
      @Header("X-Trace") @Nullable String trace);

  @Route("GET /{id}")
  Optional<Book> show(@Min(7) long id);

  @Route("POST /")
  @Status(201)
  @Responds(value = 201, headers = "Location")
  @Responds(value = 409, doc = "The ISBN is taken.")
  @Keys.Needed
  Reply<Book> create(@Payload Draft draft);

  @Route("PUT /{id}/scan")
  @Deprecation(since = "2026-01-31")
  void scan(@Min(7) long id, @Payload Scan scan);

  @Route("GET /stock")
  @NoDoc
  Stock stock();
}
