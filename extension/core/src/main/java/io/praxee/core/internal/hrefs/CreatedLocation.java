package io.praxee.core.internal.hrefs;

import io.praxee.Exchange;
import io.praxee.OutgoingResponse;
import io.praxee.Reply;
import io.praxee.Stage;
import io.praxee.Status;
import io.praxee.core.internal.binding.Binding;
import io.praxee.core.internal.contract.ActionDraft;
import io.praxee.core.internal.contract.EndpointDraft;
import io.praxee.core.internal.contract.ReturnShape;
import io.praxee.core.internal.support.Log;
import io.praxee.model.ResponseHeader;
import io.praxee.plugin.Callback;
import io.praxee.schema.Attribute;
import io.praxee.schema.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives a 201 that has no {@code Location} the canonical address of what it returns. */
public final class CreatedLocation implements Callback {
  private final Class<?> endpoint;
  private final Class<?> type;
  private final List<Function<Exchange, @Nullable Object>> captures;

  private CreatedLocation(
      Class<?> endpoint, Class<?> type, List<Function<Exchange, @Nullable Object>> captures) {
    this.endpoint = endpoint;
    this.type = type;
    this.captures = captures;
  }

  /** Does nothing unless the contract leaves no doubt about the address. */
  public static void attach(ActionDraft action, List<EndpointDraft> endpoints, Binding binding) {
    boolean creates =
        action.annotation(Status.class).filter(status -> status.value() == 201).isPresent()
            || action.responses().statuses().contains(201);
    if (!creates || action.returns().kind() != ReturnShape.Kind.VALUE) {
      return;
    }
    ActionDraft show = showing(action, endpoints);
    if (show == null
        || !(binding
                .writer(action.returns().body(), action.endpoint().type(), action.place())
                .schema()
                .shape()
            instanceof Shape.Struct struct)) {
      return;
    }
    List<String> names = show.declaredRoutes().get(0).whole("").captures();
    List<Function<Exchange, @Nullable Object>> captures = new ArrayList<>();
    for (String name : names) {
      Attribute attribute =
          struct.attributes().stream()
              .filter(
                  each ->
                      !each.writeOnly()
                          && (each.name().equals(name) || each.javaName().equals(name)))
              .findFirst()
              .orElse(null);
      boolean inOwnPath =
          action.routes().stream()
              .allMatch(
                  route ->
                      route.captures().contains(name)
                          && (show.endpoint() == action.endpoint()
                              || !name.equals(names.get(names.size() - 1))));
      if (attribute != null) {
        captures.add(exchange -> attribute.valueIn(exchange.response().body().orElseThrow()));
      } else if (inOwnPath) {
        captures.add(exchange -> exchange.request().pathValues().get(name));
      } else {
        return;
      }
    }
    action.addResponseHeader(
        201, new ResponseHeader("Location", false, "", "The address of the new resource."));
    action.after(
        Stage.ACTION,
        "created_location",
        new CreatedLocation(show.endpoint().type(), struct.type(), captures));
  }

  /**
   * Returns the canonical action for the type that an action returns: its endpoint's, or else the
   * only one.
   */
  private static @Nullable ActionDraft showing(ActionDraft action, List<EndpointDraft> endpoints) {
    List<ActionDraft> all =
        endpoints.stream()
            .flatMap(
                endpoint ->
                    endpoint.actions().stream()
                        .filter(each -> each.name().equals(endpoint.canonicalName())))
            .filter(each -> each.bodyType().equals(action.bodyType()) && !each.routes().isEmpty())
            .toList();
    return all.stream()
        .filter(each -> each.endpoint() == action.endpoint())
        .findFirst()
        .orElse(all.size() == 1 ? all.get(0) : null);
  }

  @Override
  public @Nullable Reply<?> call(Exchange exchange) {
    OutgoingResponse response = exchange.response();
    if (response.status() != 201
        || response.header("Location").isPresent()
        || response.body().filter(type::isInstance).isEmpty()) {
      return null;
    }
    Object[] values = new Object[captures.size()];
    for (int i = 0; i < values.length; i++) {
      Object value = captures.get(i).apply(exchange);
      if (value == null) {
        return null;
      }
      values[i] = value;
    }
    try {
      response.header("Location", exchange.hrefs().canonical(endpoint, values).toString());
    } catch (IllegalArgumentException unfit) {
      // The resource exists by now, so an error would mislead the client.
      Log.PRAXEE.warning(
          exchange.action() + " answers 201 with no Location. " + unfit.getMessage());
    }
    return null;
  }
}
