package io.praxee.tck.semantics;

import io.praxee.CacheControl;
import io.praxee.Conditional;
import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Link;
import io.praxee.Patch;
import io.praxee.Payload;
import io.praxee.Preconditions;
import io.praxee.Reads;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Status;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resources with versions and states. */
@Endpoint
public interface Orders {
  record Order(
      long id, String item, int quantity, @Nullable String note, boolean paid, List<Link> links) {}

  record Draft(
      @Size(min = 1, max = 20) String item,
      @Default("1") @Min(1) int quantity,
      @Nullable String note) {}

  record Change(long id, @Min(1) int quantity) {}

  @Route("POST /")
  @Status(201)
  Order create(@Payload Draft draft);

  @Route("GET /{id}")
  @Responds(404)
  @CacheControl("private, max-age=60")
  Order show(long id, Preconditions preconditions);

  @Route("PUT /{id}")
  @Responds(201)
  @Reads("application/json")
  Reply<Order> replace(long id, @Payload Draft draft, Preconditions preconditions);

  @Route("PATCH /{id}")
  @Responds(404)
  Order update(long id, @Payload Patch<Draft> changes, Preconditions preconditions);

  @Route("DELETE /{id}")
  @Responds(404)
  @Conditional(required = true)
  void delete(long id, Preconditions preconditions);

  @Route("PUT /")
  @Responds(409)
  void changeAll(@Payload @Size(max = 3) List<Change> changes);

  @Route("POST /{id}/payment")
  @Responds(404)
  @Responds(409)
  Order pay(long id, @Default("card") String method);

  @Route("POST /{id}/copy")
  @Status(201)
  @Responds(404)
  Reply<Order> copy(long id);

  @Route("POST /{orderId}/parcel")
  @Status(201)
  Parcels.Parcel ship(long orderId);
}
