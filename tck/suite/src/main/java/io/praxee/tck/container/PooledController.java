package io.praxee.tck.container;

import io.praxee.Before;
import io.praxee.Exchange;
import io.praxee.Reply;
import io.praxee.tck.container.Intercepted.Pooled;
import io.praxee.tck.container.Intercepted.Shouted;
import jakarta.ejb.LocalBean;
import jakarta.ejb.Stateless;
import org.jspecify.annotations.Nullable;

/** The no-interface view is what makes its callback reachable. */
@Stateless
@LocalBean
public class PooledController implements Pooled {
  @Override
  @Shouted
  public String loud(String text) {
    return text;
  }

  @Before
  public @Nullable Reply<?> guard(Exchange exchange) {
    return exchange.request().header("X-Stop").isPresent() ? Reply.forbidden() : null;
  }
}
