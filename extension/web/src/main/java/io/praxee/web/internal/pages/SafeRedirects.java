package io.praxee.web.internal.pages;

import io.praxee.Exchange;
import io.praxee.Reply;
import io.praxee.web.Redirects;
import java.net.URI;
import java.util.Optional;
import java.util.function.Consumer;

/** The injectable redirects. */
public final class SafeRedirects implements Redirects {
  private final Exchange exchange;
  private final RedirectTargets targets;
  private final int status;

  public SafeRedirects(Exchange exchange, RedirectTargets targets, int status) {
    if (status < 300 || status > 399) {
      throw new IllegalArgumentException("A redirect's status is 300 to 399, not " + status + ".");
    }
    this.exchange = exchange;
    this.targets = targets;
    this.status = status;
  }

  @Override
  public <T, E> Reply<T> to(Class<E> endpoint, Consumer<E> call) {
    return toAnyHost(exchange.hrefs().to(endpoint, call));
  }

  @Override
  public <T> Reply<T> to(String target) {
    return toAnyHost(
        allowed(target)
            .orElseThrow(
                () ->
                    Reply.badRequest()
                        .detail(
                            "The address to redirect to is malformed, or on a host that is not allowed.")
                        .toException()));
  }

  @Override
  public <T> Reply<T> back(URI fallback) {
    return toAnyHost(exchange.request().header("Referer").flatMap(this::allowed).orElse(fallback));
  }

  @Override
  public <T> Reply<T> toAnyHost(URI target) {
    return Reply.<T>of(status).location(target);
  }

  @Override
  public Redirects withStatus(int other) {
    return new SafeRedirects(exchange, targets, other);
  }

  private Optional<URI> allowed(String target) {
    return targets.resolve(target, exchange.request().url());
  }
}
