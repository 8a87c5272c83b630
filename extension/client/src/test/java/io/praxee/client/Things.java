package io.praxee.client;

import io.praxee.Default;
import io.praxee.Download;
import io.praxee.Endpoint;
import io.praxee.Idempotent;
import io.praxee.Page;
import io.praxee.Payload;
import io.praxee.Query;
import io.praxee.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Endpoint
interface Things {
  @Route("GET /")
  Page<Thing> index(Query<Thing> query);

  @Route("GET /{id}")
  Thing show(String id);

  @Route("POST /")
  Thing create(@Payload Thing thing);

  @Route("PUT /{id}")
  void replace(String id, @Payload Thing thing);

  @Route("POST /{id}/touch")
  void touch(String id, @Nullable Runnable supplied);

  @Route("POST /{id}/order")
  @Idempotent
  void order(String id);

  @Route("GET /{id}/file")
  Download file(String id);

  default Thing first() {
    return show("1");
  }

  record Thing(int id, Size size, @Default("[]") List<String> tags) {}

  enum Size {
    SMALL,
    LARGE
  }
}
