package io.praxee.tck.query;

import io.praxee.Endpoint;
import io.praxee.Fieldset;
import io.praxee.Filterable;
import io.praxee.Page;
import io.praxee.Paged;
import io.praxee.Query;
import io.praxee.Route;
import io.praxee.Sortable;
import io.praxee.query.Operator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The capture chooses the store: {@code list} or {@code sql}. */
@Endpoint(prefix = "/{store}/boats")
public interface Boats {
  /** The collection on which Praxis's answers were recorded. */
  @Route("GET /")
  @Filterable(
      value = {"id", "active", "*.code"},
      operators = Operator.EQUAL)
  @Filterable(
      value = {"name", "maker.name"},
      operators = {Operator.EQUAL, Operator.NOT_EQUAL},
      fuzzy = true)
  @Filterable({"length", "built", "note", "maker"})
  @Sortable({"name", "length", "maker.name"})
  @Paged(size = 3, maxSize = 5)
  Page<Boat> index(String store, Query<Boat> query);

  @Route("GET /all")
  @Fieldset("id")
  @Filterable({
    "id",
    "name",
    "active",
    "length",
    "built",
    "note",
    "hull",
    "maker",
    "tags",
    "tagCount",
    "price",
    "maker.name",
    "maker.boats.name",
    "*.code"
  })
  @Sortable({"name", "length", "note", "active", "hull", "tagCount", "price", "maker.name"})
  Page<Boat> all(String store, Query<Boat> query);

  @Route("GET /by/{makerId}")
  @Filterable("id")
  @Sortable(byDefault = "-built")
  @Paged(size = 2, cursors = true, totalCount = true, noContentIfEmpty = true)
  Page<Boat> madeBy(String store, long makerId, Query<Boat> query);

  @Route("GET /{id}")
  Optional<Boat> show(String store, long id, Query<Boat> query);

  @Route("PUT /{id}")
  void add(String store, long id, @Nullable String note);

  @Route("DELETE /{id}")
  void remove(String store, long id);
}
