package io.praxee.tck.microprofile;

import io.opentelemetry.api.trace.Span;
import io.praxee.Endpoint;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;

/** Actions that keep their spans, to be read once the server has finished naming them. */
public final class Traced {
  private Traced() {}

  @Endpoint
  public interface Orders {
    @Route("GET /{orderId}/lines/{number}")
    void line(long orderId, int number);

    @Route("DELETE /{orderId}")
    void cancel(long orderId);

    @Route("GET //last-span")
    String lastSpan();
  }

  @ApplicationScoped
  public static class OrdersController implements Orders {
    private volatile Span last = Span.getInvalid();

    @Override
    public void line(long orderId, int number) {
      last = Span.current();
    }

    @Override
    public void cancel(long orderId) {
      last = Span.current();
    }

    @Override
    public String lastSpan() {
      return last.toString();
    }
  }
}
