package io.praxee.tck.lifecycle;

import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;

@Endpoint
@Responds(403)
public interface Things {
  record Thing(String name) {}

  @Route("PUT /{id}")
  @Responds(404)
  Reply<String> update(int id, @Payload Thing thing);

  @Route("GET /{id}")
  String show(int id);
}
