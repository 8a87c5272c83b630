package io.praxee.cdi.internal.rest;

import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;

/**
 * Ends an exchange whose body is streamed: once that is written, or once the last filter has left
 * none.
 */
@Priority(1)
public final class ClosingInterceptor implements WriterInterceptor, ContainerResponseFilter {
  private final RestRuntime runtime;

  ClosingInterceptor(RestRuntime runtime) {
    this.runtime = runtime;
  }

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response)
      throws IOException {
    if (request.getProperty(RoutedCall.PROPERTY) instanceof RoutedCall call) {
      if (response.getHeaders().containsKey("Set-Cookie")
          && runtime.replacesServletHeaders()
          && !RestRequest.isEmbedded(request)) {
        ServletRequests.keepCookies(response, runtime);
      }
      if (!response.hasEntity() || request.getMethod().equals("HEAD")) {
        call.close();
      } else {
        call.prepareBody(response, runtime);
      }
    }
  }

  @Override
  public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
    Object property = context.getProperty(RoutedCall.PROPERTY);
    try {
      context.proceed();
    } finally {
      if (property instanceof RoutedCall call) {
        call.written();
      }
    }
  }
}
