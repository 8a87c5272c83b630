package io.praxee.cdi.internal.rest;

import io.praxee.cdi.internal.stages.Handoff;
import io.praxee.core.internal.http.HeaderLine;
import io.praxee.core.internal.reply.ResponseHead;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.io.IOException;

/**
 * Replaces the server's own refusal of a request under an endpoint's routes, and adds CORS headers.
 * Only now is it known that no plain resource wanted the request. It is the first response filter
 * to run.
 */
@Priority(Integer.MAX_VALUE)
public final class AnswerFilter implements ContainerResponseFilter {
  private final Handoff handoff;

  AnswerFilter(Handoff handoff) {
    this.handoff = handoff;
  }

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response)
      throws IOException {
    if (!(request.getProperty(RoutedCall.PROPERTY) instanceof RoutedCall call)) {
      return;
    }
    if (!call.isOurs()) {
      call.leaveGates(response);
      return;
    }
    // A later filter may have kept the interceptors from taking it.
    handoff.put(null);
    call.request().undisguise();
    MultivaluedMap<String, Object> headers = response.getHeaders();
    if (call.isUnanswered()) {
      Response answer = call.answerInPlaceOf(response.getStatus());
      response.setStatus(answer.getStatus());
      response.setEntity(answer.getEntity());
      headers.clear();
      answer.getHeaders().forEach(headers::addAll);
    }
    call.leaveGates(response);
    for (HeaderLine line : call.corsHeaders(headers.keySet())) {
      if (line.is("Vary") && headers.containsKey("Vary")) {
        headers.putSingle(
            "Vary", ResponseHead.joined(response.getHeaderString("Vary"), line.value()));
      } else if (!headers.containsKey(line.name())) {
        headers.putSingle(line.name(), line.value());
      }
    }
  }
}
