package io.praxee.tck.semantics;

import io.praxee.CacheControl;
import io.praxee.Conditional;
import io.praxee.Endpoint;
import io.praxee.Reply;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;

/** A child endpoint, whose reads get their tags from their bodies. */
@Endpoint(parent = Orders.class)
@Conditional
@CacheControl("no-cache")
public interface Parcels {
  record Parcel(long orderId, String code) {}

  @Route("GET /{code}")
  default Parcel show(long orderId, String code) {
    return new Parcel(orderId, code);
  }

  @Route("GET /{code}/label")
  default Reply<String> label(long orderId, String code) {
    return Reply.ok(code).header("ETag", "\"own\"").header("Cache-Control", "max-age=5");
  }

  @Route("PUT /{code}")
  @CacheControl("no-store")
  default void relabel(long orderId, String code) {}

  @ApplicationScoped
  class Controller implements Parcels {}
}
