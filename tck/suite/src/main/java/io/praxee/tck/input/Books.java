package io.praxee.tck.input;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.IgnoreUnknownAttributes;
import io.praxee.Payload;
import io.praxee.Reads;
import io.praxee.Route;
import io.praxee.Status;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Payloads that inherit from a representation. */
@Endpoint(representation = Books.Book.class)
public interface Books {
  record Address(@JsonbProperty("zip") String zipCode) {}

  record Book(
      long id,
      @Size(max = 10) String title,
      @JsonbProperty("side_note") @Nullable String note,
      List<@NotBlank String> tags,
      @Nullable Address address) {}

  record NewBook(
      String title,
      @Nullable String note,
      @Default("[]") List<String> tags,
      @Nullable Address address) {}

  @Route("POST /")
  @Status(201)
  Book create(@Payload NewBook book);

  @Route("POST /wrapped")
  Book wrapped(@Payload(root = "book") NewBook book);

  @Route("POST /lenient")
  @IgnoreUnknownAttributes
  Book lenient(@Payload NewBook book);

  @Route("POST /json")
  @Reads("application/json")
  Book json(@Payload NewBook book);

  @Route("POST /many")
  List<Book> many(@Payload @Size(max = 2) List<NewBook> books);

  @Route("POST /supplied")
  boolean supplied(@Payload NewBook book);

  @Route("POST /optional")
  boolean optional(@Payload Optional<NewBook> book);

  @ApplicationScoped
  class Controller implements Books {
    @Inject Exchange exchange;

    @Override
    public Book create(NewBook book) {
      return new Book(1, book.title(), book.note(), book.tags(), book.address());
    }

    @Override
    public Book wrapped(NewBook book) {
      return create(book);
    }

    @Override
    public Book lenient(NewBook book) {
      return create(book);
    }

    @Override
    public Book json(NewBook book) {
      return create(book);
    }

    @Override
    public List<Book> many(List<NewBook> books) {
      return books.stream().map(this::create).toList();
    }

    @Override
    public boolean supplied(NewBook book) {
      return exchange.request().supplied("/side_note");
    }

    @Override
    public boolean optional(Optional<NewBook> book) {
      return book.isPresent();
    }
  }
}
