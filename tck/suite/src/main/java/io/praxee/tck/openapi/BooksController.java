package io.praxee.tck.openapi;

import io.praxee.Before;
import io.praxee.Exchange;
import io.praxee.Reply;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Has one book. */
@ApplicationScoped
public class BooksController implements Books {
  private static final Book BOOK =
      new Book(
          7,
          "Dune",
          null,
          Instant.EPOCH,
          List.of(new Print(Cover.HARD), new Audio(Duration.ofHours(21))),
          null);

  @Before(only = "create")
  void countDrafts(Exchange exchange) {
    exchange.response().header("X-Drafts", "1");
  }

  @Override
  public List<Book> index(@Nullable Range price, Cover cover, @Nullable String trace) {
    return List.of(BOOK);
  }

  @Override
  public Optional<Book> show(long id) {
    return Optional.of(BOOK).filter(book -> id < 1000);
  }

  @Override
  public Reply<Book> create(Draft draft) {
    return Reply.created(BOOK).location(URI.create("books/7"));
  }

  @Override
  public void scan(long id, Scan scan) {}

  @Override
  public Stock stock() {
    return new Stock(3);
  }
}
