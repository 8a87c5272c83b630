package io.praxee.benchmarks.paging;

import io.praxee.Endpoint;
import io.praxee.Page;
import io.praxee.Paged;
import io.praxee.Query;
import io.praxee.Route;
import io.praxee.Sortable;
import io.praxee.jpa.Mapping;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The application that is measured. */
@Endpoint
public interface Reviews {
  record Review(long id, String title, Instant written, @Nullable Integer stars) {}

  @Route("GET /")
  @Sortable({"written", "stars"})
  @Paged(size = Main.PAGE, cursors = true)
  Page<Review> index(Query<Review> query);

  @Entity(name = "review")
  class Stored {
    @Id long id;
    String title;
    Instant written;
    @Nullable Integer stars;
  }

  @ApplicationScoped
  class Controller implements Reviews {
    private static final Mapping<Review> REVIEWS = Mapping.of(Review.class, Stored.class);

    @PersistenceContext EntityManager entityManager;

    @Override
    public Page<Review> index(Query<Review> query) {
      return REVIEWS.in(entityManager).page(query);
    }
  }
}
