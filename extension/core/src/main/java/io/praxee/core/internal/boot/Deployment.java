package io.praxee.core.internal.boot;

import io.praxee.Hrefs;
import io.praxee.Reply;
import io.praxee.core.internal.http.Cors;
import io.praxee.core.internal.http.ServerRequest;
import io.praxee.core.internal.http.ServerResponse;
import io.praxee.core.internal.lifecycle.Facilities;
import io.praxee.core.internal.lifecycle.Pipeline;
import io.praxee.core.internal.reply.BodyEncoder;
import io.praxee.core.internal.reply.ErrorFormat;
import io.praxee.core.internal.reply.PendingResponse;
import io.praxee.core.internal.reply.ResponseHead;
import io.praxee.core.internal.routing.Router;
import io.praxee.model.ActionModel;
import io.praxee.model.Contract;
import io.praxee.model.EndpointModel;
import io.praxee.model.RoutingRow;
import io.praxee.plugin.Gate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An application that is ready to serve.
 *
 * @param contract its model
 * @param settings its settings
 * @param router chooses the action of a request
 * @param cors what other origins may do
 * @param hrefs builds addresses for whatever request the calling thread serves
 * @param facilities what its requests share
 * @param pipelines the stages of each action
 * @param errorFormats the error shape of each endpoint
 * @param standardErrors the error shape where there is no endpoint
 * @param gates what plugins put round routing
 */
public record Deployment(
    Contract contract,
    CoreSettings settings,
    Router router,
    Cors cors,
    Hrefs hrefs,
    Facilities facilities,
    Map<ActionModel, Pipeline> pipelines,
    Map<EndpointModel, ErrorFormat> errorFormats,
    ErrorFormat standardErrors,
    List<Gate> gates) {

  public Pipeline pipeline(ActionModel action) {
    return Objects.requireNonNull(pipelines.get(action));
  }

  /**
   * Encodes an answer that no action gives, in the error shape of the nearest endpoint unless one
   * is given.
   */
  public ServerResponse encode(
      Reply<?> reply, @Nullable EndpointModel endpoint, ServerRequest request) throws IOException {
    ErrorFormat errors =
        router.entries().isEmpty()
            ? standardErrors
            : Objects.requireNonNull(
                errorFormats.get(endpoint != null ? endpoint : router.nearest(request)));
    PendingResponse response = new PendingResponse(200, errors.invalidInputStatus());
    response.set(reply);
    BodyEncoder.encodeWithoutAction(response, errors);
    return ResponseHead.of(response, request, "", () -> facilities.proxies().originOf(request));
  }

  /** Returns the routing table as aligned text. */
  public String routingTable() {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Version", "Verb", "Path", "Action", "Controller")));
    for (RoutingRow row : contract.routingTable()) {
      rows.add(
          List.of(
              row.version().isEmpty() ? "any" : row.version(),
              row.verb(),
              row.path(),
              row.endpoint() + "." + row.action(),
              row.implementation()));
    }
    String layout =
        IntStream.range(0, 4)
                .map(
                    column ->
                        rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(1))
                .mapToObj(width -> "  %-" + width + "s")
                .collect(Collectors.joining())
            + "  %s";
    return rows.stream()
        .map(row -> String.format(Locale.ROOT, layout, row.toArray()))
        .collect(Collectors.joining("\n"));
  }
}
