package io.praxee.openapi.internal.microprofile;

import java.time.Duration;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASModelReader;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** Gives the server the model that it adds the application's plain resources to. */
public final class ModelReader implements OASModelReader {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  @Override
  public OpenAPI buildModel() {
    return ModelMapper.map(
        Handover.find().map(handover -> handover.await(PATIENCE)).orElse(Map.of()), OpenAPI.class);
  }
}
