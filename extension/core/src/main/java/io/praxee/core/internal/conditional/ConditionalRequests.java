package io.praxee.core.internal.conditional;

import io.praxee.Conditional;
import io.praxee.Doc;
import io.praxee.Download;
import io.praxee.Example;
import io.praxee.Exchange;
import io.praxee.Header;
import io.praxee.IncomingRequest;
import io.praxee.Key;
import io.praxee.Preconditions;
import io.praxee.Reply;
import io.praxee.Stage;
import io.praxee.core.internal.http.Verbs;
import io.praxee.core.internal.lifecycle.ActiveExchange;
import io.praxee.core.internal.reply.PendingResponse;
import io.praxee.core.internal.support.Digests;
import io.praxee.core.internal.support.Log;
import io.praxee.model.ResponseHeader;
import io.praxee.plugin.ActionDefinition;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Attaches {@link Preconditions} and {@link Conditional} to an action. */
public final class ConditionalRequests {
  private static final Key<RequestPreconditions> CURRENT = Key.named("preconditions");

  /** What a read may send, for the documentation. */
  public record OfRead(
      @Header("If-None-Match") @Doc("The `ETag` of the client's copy.") @Example("\"7\"")
          @Nullable String ifNoneMatch,
      @Header("If-Modified-Since")
          @Doc("The `Last-Modified` of the client's copy.")
          @Example("Sat, 01 Mar 2025 09:30:00 GMT")
          @Nullable String ifModifiedSince) {}

  /** What a change may send, for the documentation. */
  public record OfChange(
      @Header("If-Match")
          @Doc("The `ETag` of the state that the change is meant for.")
          @Example("\"7\"")
          @Nullable String ifMatch,
      @Header("If-Unmodified-Since")
          @Doc("The `Last-Modified` of that state.")
          @Example("Sat, 01 Mar 2025 09:30:00 GMT")
          @Nullable String ifUnmodifiedSince) {}

  private ConditionalRequests() {}

  public static void attach(ActionDefinition action) {
    List<Parameter> parameters =
        Arrays.stream(action.method().getParameters())
            .filter(each -> each.getType() == Preconditions.class)
            .toList();
    Conditional declared = action.annotation(Conditional.class).orElse(null);
    if (parameters.isEmpty() && declared == null) {
      return;
    }
    boolean required = declared != null && declared.required();
    if (!parameters.isEmpty()) {
      supply(action, parameters, required);
    }
    if (Verbs.reads(action)) {
      describeRead(action);
      if (declared != null) {
        action.after(Stage.RESPONSE, "conditional", ConditionalRequests::compareResponse);
      }
    }
    if (Verbs.changes(action)) {
      attachToChange(action, !parameters.isEmpty(), required);
    }
  }

  public static void describeRead(ActionDefinition action) {
    action.addResponse(304, "The client's copy is current.");
    action.addResponse(412, "A precondition is false.");
    describeValidators(action, 200);
    describeValidators(action, 304);
  }

  private static void describeValidators(ActionDefinition action, int status) {
    action.addResponseHeader(
        status,
        new ResponseHeader("ETag", false, "", "The tag of this state, for conditional requests."));
    action.addResponseHeader(
        status, new ResponseHeader("Last-Modified", false, "", "When it last changed."));
  }

  private static void supply(
      ActionDefinition action, List<Parameter> parameters, boolean required) {
    parameters.forEach(
        parameter ->
            action.supply(
                parameter,
                exchange -> {
                  RequestPreconditions preconditions =
                      exchange
                          .get(CURRENT)
                          .orElseGet(() -> new RequestPreconditions(exchange, required));
                  exchange.put(CURRENT, preconditions);
                  return preconditions;
                }));
  }

  private static void attachToChange(ActionDefinition action, boolean checks, boolean required) {
    action.addResponse(412, "A precondition is false.");
    if (!checks) {
      boolean creates = action.routes().stream().allMatch(route -> route.verb().equals("POST"));
      if ((required && !creates)
          || (action.method().isAnnotationPresent(Conditional.class) && !Verbs.reads(action))) {
        action.mistake(
            "@Conditional applies to it, but only the action knows the state that it changes. Take a Preconditions parameter, and call its check.");
      }
      action.before(Stage.ACTION, "conditional", ConditionalRequests::refuseUncheckable);
      return;
    }
    action.addParams(OfChange.class);
    describeValidators(action, 200);
    if (required) {
      action.addResponse(428, "The request has no precondition.");
      action.before(
          Stage.ACTION,
          "conditional",
          exchange -> exchange.get(CURRENT).orElseThrow().refusalOfUnconditional());
    }
    action.after(
        Stage.ACTION,
        "conditional",
        exchange -> {
          if (exchange.response().status() < 300
              && exchange.get(CURRENT).orElseThrow().wereIgnored()) {
            Log.PRAXEE.warning(
                exchange.action()
                    + " ignored the client's precondition. Call Preconditions.check before the change.");
          }
          return null;
        });
  }

  /** To go on would lose the very update that the client meant to protect. */
  private static @Nullable Reply<?> refuseUncheckable(Exchange exchange) {
    IncomingRequest request = exchange.request();
    boolean expectsTag =
        !Verbs.isRead(request.method())
            && request
                .header(Validators.IF_MATCH)
                .filter(header -> !Validators.isAny(header))
                .isPresent();
    return expectsTag
        ? Reply.preconditionFailed()
            .detail("This resource has no strong ETag, so If-Match cannot be met.")
        : null;
  }

  private static @Nullable Reply<?> compareResponse(Exchange exchange) {
    PendingResponse response = ((ActiveExchange) exchange).response();
    if (response.status() != 200
        || !Verbs.isRead(exchange.request().method())
        || response.body().orElse(null) instanceof Download) {
      return null;
    }
    if (response.header("ETag").isEmpty()) {
      response
          .encodedBytes()
          .ifPresent(
              bytes ->
                  response.header(
                      "ETag",
                      new EntityTag(true, Digests.of(response.mediaType().orElse(""), bytes))
                          .toString()));
    }
    Reply<?> refusal = Validators.in(response).refusal(exchange.request());
    if (refusal != null && refusal.status() == 304) {
      // Not as a reply, which would take the place of the action's headers.
      response.status(304);
      return null;
    }
    return refusal;
  }
}
