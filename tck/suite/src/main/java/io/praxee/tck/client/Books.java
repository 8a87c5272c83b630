package io.praxee.tck.client;

import io.praxee.Conditional;
import io.praxee.Default;
import io.praxee.Download;
import io.praxee.Endpoint;
import io.praxee.Filterable;
import io.praxee.Idempotent;
import io.praxee.Operation;
import io.praxee.OperationActions;
import io.praxee.Page;
import io.praxee.Patch;
import io.praxee.Payload;
import io.praxee.Preconditions;
import io.praxee.Query;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Sortable;
import io.praxee.Status;
import io.praxee.Upload;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Endpoint(representation = Books.Book.class)
public interface Books extends OperationActions {
  @Route("GET /")
  @Filterable(value = "title", fuzzy = true)
  @Filterable("id")
  @Sortable("title")
  Page<Book> index(Query<Book> query);

  @Route("GET /{id}")
  @Conditional
  Optional<Book> show(long id);

  @Route("POST /")
  @Status(201)
  @Responds(409)
  Reply<Book> create(@Payload Draft draft);

  @Route("PATCH /{id}")
  Book change(long id, @Payload Patch<Draft> patch, Preconditions preconditions);

  @Route("DELETE /{id}")
  @Responds(404)
  void delete(long id);

  /** Loses its first answer for each title, as a gateway may. */
  @Route("POST /orders")
  @Idempotent
  List<String> order(String title);

  @Route("POST /scans")
  List<String> scan(@Payload Scans scans);

  @Route("PUT /cover")
  void putCover(@Payload Upload cover);

  @Route("GET /cover")
  Download cover();

  @Route("POST /exports")
  Operation export(Outcome outcome);

  record Book(long id, @Size(max = 40) String title, List<String> tags, @Nullable String note) {}

  record Draft(String title, @Default("[]") List<String> tags, @Nullable String note) {}

  record Scans(Draft book, List<Upload> pages) {}

  enum Outcome {
    RESULT,
    NOTHING,
    FAILURE,
    ENDLESS
  }
}
