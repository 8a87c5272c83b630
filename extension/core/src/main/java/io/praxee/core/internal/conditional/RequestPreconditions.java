package io.praxee.core.internal.conditional;

import io.praxee.Exchange;
import io.praxee.IncomingRequest;
import io.praxee.Preconditions;
import io.praxee.Reply;
import io.praxee.Revision;
import io.praxee.core.internal.http.Verbs;
import io.praxee.core.internal.support.Digests;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The preconditions of one request. */
final class RequestPreconditions implements Preconditions {
  private final Exchange exchange;
  private final IncomingRequest request;
  private final boolean required;
  private boolean checked;

  RequestPreconditions(Exchange exchange, boolean required) {
    this.exchange = exchange;
    this.request = exchange.request();
    this.required = required && !Verbs.isRead(request.method());
  }

  @Override
  public void check(Revision current) {
    checked = true;
    Validators validators = Validators.of(current, variant());
    if (Verbs.isRead(request.method())) {
      validators.addTo(exchange.response());
    }
    Reply<?> refusal =
        isMissing(current.modified().isPresent()) ? demand() : validators.refusal(request);
    if (refusal != null) {
      throw refusal.toException();
    }
  }

  @Override
  public void checkAbsent() {
    checked = true;
    if (request.header(Validators.IF_MATCH).isPresent()) {
      throw Reply.preconditionFailed()
          .detail("If-Match expects a resource, but there is none.")
          .toException();
    }
  }

  @Override
  public void changedTo(Revision changed) {
    Validators.of(changed, variant()).addTo(exchange.response());
  }

  /** Returns 428 where it is due whatever the resource's state. */
  @Nullable Reply<?> refusalOfUnconditional() {
    return isMissing(true) ? demand() : null;
  }

  /** Tells whether the client set a condition on a change that the action never looked at. */
  boolean wereIgnored() {
    return !checked && !Verbs.isRead(request.method()) && isConditional(true);
  }

  private boolean isMissing(boolean datesCount) {
    return required && !isConditional(datesCount);
  }

  private boolean isConditional(boolean datesCount) {
    return request.header(Validators.IF_MATCH).isPresent()
        || request.header(Validators.IF_NONE_MATCH).filter(Validators::isAny).isPresent()
        || (datesCount && Validators.date(request, Validators.IF_UNMODIFIED_SINCE).isPresent());
  }

  private static Reply<?> demand() {
    return Reply.preconditionRequired()
        .detail(
            "This change needs If-Match with the resource's ETag, or If-None-Match: * to create it.");
  }

  /**
   * A strong tag stands for exact bytes, which differ with format, API version and selected fields.
   */
  private String variant() {
    String query = Objects.toString(request.url().getRawQuery(), "");
    String version = request.version().orElse("");
    return request.format().equals("json") && query.isEmpty() && version.isEmpty()
        ? ""
        : Digests.of(request.format(), version, query).substring(0, 8);
  }
}
