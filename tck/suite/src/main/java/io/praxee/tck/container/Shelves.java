package io.praxee.tck.container;

import io.praxee.ApplicationWide;
import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Payload;
import io.praxee.Reply;
import io.praxee.Rescue;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Status;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The same actions on a {@code @Transactional} bean and on a stateless session bean. */
public final class Shelves {
  private Shelves() {}

  public record NewBook(
      String id,
      String isbn,
      @Default("[]") List<String> reviews,
      @Default("OK") Outcome outcome) {}

  /** What an action does after it has stored the book. */
  public enum Outcome {
    OK,
    REFUSE,
    THROW_RESCUED,
    THROW_UNKNOWN,
    MARK_FOR_ROLLBACK
  }

  public record BookView(String id, List<String> reviews) {}

  public static class SoldOut extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  @Endpoint(prefix = "/beans")
  public interface BeanShelf {
    @Route("POST /")
    @Status(201)
    @Responds(409)
    @Responds(410)
    Reply<BookView> create(@Payload NewBook book);

    @Route("POST /rescued")
    @Status(201)
    @Responds(409)
    void createRescued(@Payload NewBook book);

    @Route("GET /{id}")
    @Responds(404)
    BookView show(String id);

    @Route("GET /{id}/entity")
    Book entity(String id);
  }

  @Endpoint(prefix = "/sessions")
  public interface SessionShelf {
    @Route("POST /")
    @Status(201)
    @Responds(409)
    @Responds(410)
    Reply<BookView> create(@Payload NewBook book);

    @Route("POST /rescued")
    @Status(201)
    @Responds(409)
    void createRescued(@Payload NewBook book);

    @Route("GET /{id}")
    @Responds(404)
    BookView show(String id);

    @Route("GET /{id}/entity")
    Book entity(String id);
  }

  @ApplicationScoped
  public static class Stock {
    @PersistenceContext EntityManager entities;
    @Resource TransactionSynchronizationRegistry transactions;

    public Reply<BookView> add(NewBook book) {
      entities.persist(new Book(book.id(), book.isbn(), book.reviews()));
      return switch (book.outcome()) {
        case OK ->
            Reply.created(new BookView(book.id(), book.reviews()))
                .location(URI.create("/books/" + book.id()));
        case MARK_FOR_ROLLBACK -> {
          transactions.setRollbackOnly();
          yield Reply.created(new BookView(book.id(), book.reviews()));
        }
        case REFUSE -> throw Reply.conflict().detail("Refused.").toException();
        case THROW_RESCUED -> throw new SoldOut();
        case THROW_UNKNOWN -> throw new IllegalStateException("secret cause");
      };
    }

    public Book find(String id) {
      Book book = entities.find(Book.class, id);
      if (book == null) {
        throw Reply.notFound().toException();
      }
      return book;
    }

    /** Leaves the reviews unread. */
    public BookView view(String id) {
      return new BookView(id, find(id).getReviews());
    }
  }

  @ApplicationScoped
  @Transactional
  public static class BeanController implements BeanShelf {
    @Inject Stock stock;

    @Override
    public Reply<BookView> create(NewBook book) {
      return stock.add(book);
    }

    @Override
    public void createRescued(NewBook book) {
      stock.add(book);
    }

    @Override
    public BookView show(String id) {
      return stock.view(id);
    }

    @Override
    public Book entity(String id) {
      return stock.find(id);
    }

    @Rescue(SoldOut.class)
    public Reply<?> soldOut() {
      return Reply.gone().detail("Sold out.");
    }
  }

  @ApplicationWide
  public static class Rescues {
    @Rescue(SoldOut.class)
    Reply<?> soldOut() {
      return Reply.gone().detail("Sold out.");
    }

    @Rescue(PersistenceException.class)
    @Nullable Reply<?> duplicate(Exchange exchange) {
      return exchange.action().name().equals("createRescued")
          ? Reply.conflict().detail("Duplicate.")
          : null;
    }
  }
}
