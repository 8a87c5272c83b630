package io.praxee.tck.input.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.ext.Provider;
import java.io.ByteArrayInputStream;

/** Replaces a request's body with the text of a header. */
@Provider
public class Rewriter implements ContainerRequestFilter {
  @Override
  public void filter(ContainerRequestContext request) {
    String body = request.getHeaderString("X-Body");
    if (body != null) {
      request.setEntityStream(new ByteArrayInputStream(body.getBytes(UTF_8)));
    }
  }
}
