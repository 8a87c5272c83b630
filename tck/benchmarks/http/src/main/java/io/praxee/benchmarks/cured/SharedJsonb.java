package io.praxee.benchmarks.cured;

import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;

/** Without a resolver RESTEasy builds a {@code Jsonb}, and its class models, for each body. */
@Provider
public class SharedJsonb implements ContextResolver<Jsonb> {
  private static final Jsonb JSON = JsonbBuilder.create();

  @Override
  public Jsonb getContext(Class<?> type) {
    return JSON;
  }
}
