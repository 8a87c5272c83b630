package io.praxee.openapi.internal;

import io.praxee.Endpoint;
import io.praxee.NoDoc;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import jakarta.enterprise.inject.Vetoed;

/** The routes of the documentation. */
@Endpoint
@Vetoed
@NoDoc
@Responds(404)
public interface Docs {
  @Route("GET /")
  Reply<byte[]> page();

  @Route(value = "GET /openapi.json", fixed = "format=json")
  @Route(value = "GET /openapi.yaml", fixed = "format=yaml")
  Reply<byte[]> preferredDocument(String format);

  @Route(value = "GET /{version}/openapi.json", fixed = "format=json")
  @Route(value = "GET /{version}/openapi.yaml", fixed = "format=yaml")
  Reply<byte[]> document(String version, String format);

  @Route(value = "GET /routes.json", fixed = "format=json")
  @Route(value = "GET /routes.txt", fixed = "format=txt")
  Reply<byte[]> routes(String format);

  @Route("GET /assets/{name}")
  @Responds(304)
  Reply<byte[]> asset(String name);
}
