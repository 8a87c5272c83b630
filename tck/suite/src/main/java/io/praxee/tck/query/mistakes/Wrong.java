package io.praxee.tck.query.mistakes;

import io.praxee.Endpoint;
import io.praxee.Fieldset;
import io.praxee.Filterable;
import io.praxee.Paged;
import io.praxee.Privileged;
import io.praxee.Query;
import io.praxee.Route;
import io.praxee.Sortable;
import io.praxee.query.Operator;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Endpoint
public interface Wrong {
  @Fieldset("name,colour")
  @Fieldset(name = "loop", value = "twin(@loop)")
  record Item(
      String name,
      int size,
      boolean open,
      List<String> tags,
      @Privileged("staff") String secret,
      @Nullable Item twin) {}

  @Route("GET /filters")
  @Filterable("nam")
  @Filterable(value = "size", fuzzy = true)
  @Filterable(value = "open", operators = Operator.LESS)
  default List<Item> filters(Query<Item> query) {
    return List.of();
  }

  @Route("GET /orders")
  @Sortable(value = "tags", byDefault = "-secret")
  @Paged(size = 9, maxSize = 5, cursors = true)
  default List<Item> orders(Query<Item> query) {
    return List.of();
  }

  @Route("GET /texts")
  default List<String> texts(Query<String> query) {
    return List.of();
  }

  @Route("GET /plain")
  @Sortable("name")
  default List<Item> plain() {
    return List.of();
  }

  @ApplicationScoped
  class Controller implements Wrong {}
}
