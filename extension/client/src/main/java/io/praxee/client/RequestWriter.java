package io.praxee.client;

import io.praxee.Api;
import io.praxee.Header;
import io.praxee.Idempotent;
import io.praxee.Payload;
import io.praxee.Preconditions;
import io.praxee.Query;
import io.praxee.Upload;
import io.praxee.client.internal.Content;
import io.praxee.client.internal.Headers;
import io.praxee.client.internal.Request;
import io.praxee.core.internal.binding.ActionBinder;
import io.praxee.core.internal.binding.schema.Wrapper;
import io.praxee.core.internal.contract.DeclaredAction;
import io.praxee.core.internal.hrefs.HrefWriter;
import io.praxee.core.internal.hrefs.Viewpoint;
import io.praxee.core.internal.http.PercentCoding;
import io.praxee.core.internal.routing.DeclaredRoute;
import io.praxee.core.internal.routing.Versions;
import io.praxee.model.EndpointModel;
import io.praxee.model.PayloadModel;
import io.praxee.model.RouteModel;
import java.lang.reflect.Parameter;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes the request of one call. */
record RequestWriter(RemoteAction action, TreeWriter trees, Additions additions, String version) {

  Request write(URI root, @Nullable Object[] arguments) {
    DeclaredAction model = action.model();
    Map<String, String> headers = Headers.asking(action.accept(), model.endpoint().api(), version);
    model.annotations(Header.class).stream()
        .filter(header -> !header.equalTo().isEmpty())
        .forEach(header -> headers.putIfAbsent(header.value(), header.equalTo()));
    additions.addHeadersTo(headers);
    headers.putAll(model.binder().unbindHeaders(arguments));

    List<ActionBinder.WireParam> params = model.binder().unbind(arguments);
    action.supplied().forEach(position -> addSupplied(position, arguments[position], headers));

    Object payload = payloadIn(arguments);
    Content content = payload == null ? null : content(model.payload().orElseThrow(), payload);
    if (payload instanceof Upload file && !file.fileName().isEmpty()) {
      headers.put(
          "Content-Disposition",
          "attachment; filename*=UTF-8''" + PercentCoding.encode(file.fileName()));
    }
    HrefWriter.Address address =
        new HrefWriter(model, viewpoint(root)).address(routes(content != null), params);
    String verb = address.route().verb();
    Request request =
        new Request(
            verb.equals(DeclaredRoute.ANY) ? (content == null ? "GET" : "POST") : verb,
            URI.create(root.getScheme() + "://" + root.getRawAuthority() + address.href()),
            headers,
            content);
    if (!request.isRead() && model.annotation(Idempotent.class).isPresent()) {
      headers.putIfAbsent("Idempotency-Key", UUID.randomUUID().toString());
      return new Request(request.verb(), request.uri(), headers, content, true);
    }
    return request;
  }

  private Viewpoint viewpoint(URI root) {
    Map<String, String> defaults = new LinkedHashMap<>(additions.params());
    EndpointModel endpoint = action.model().endpoint();
    if (endpoint.versions().isEmpty()
        && !version.isEmpty()
        && endpoint.api().versionBy().contains(Api.VersionBy.QUERY)) {
      defaults.put(Versions.QUERY_KEY, version);
    }
    // Naming even the default version keeps a client working when the server's default moves on.
    return new Viewpoint(
        "", root.getRawPath().replaceFirst("/+$", ""), defaults, Map.of(), version, true);
  }

  private List<RouteModel> routes(boolean hasBody) {
    List<RouteModel> all = action.model().routes();
    List<RouteModel> fit =
        all.stream().filter(route -> !(hasBody && route.verb().equals("GET"))).toList();
    return fit.isEmpty() ? all : fit;
  }

  private void addSupplied(int position, @Nullable Object argument, Map<String, String> headers) {
    if (argument instanceof ClientPreconditions preconditions) {
      headers.putAll(preconditions.headers());
    } else if (argument != null && !(argument instanceof Query)) {
      Parameter parameter = action.model().method().getParameters()[position];
      Class<?> type = parameter.getType();
      throw new IllegalArgumentException(
          action.model()
              + " cannot send this \""
              + parameter.getName()
              + "\". "
              + (type == Preconditions.class
                  ? "Pass ClientPreconditions."
                  : "Pass null if the server supplies it, or give the client a Converter for "
                      + type.getSimpleName()
                      + "."));
    }
  }

  private @Nullable Object payloadIn(@Nullable Object[] arguments) {
    Parameter[] parameters = action.model().method().getParameters();
    for (int i = 0; i < parameters.length; i++) {
      if (parameters[i].isAnnotationPresent(Payload.class)) {
        return Wrapper.OPTIONAL.unwrap(arguments[i]);
      }
    }
    return null;
  }

  private Content content(PayloadModel payload, Object value) {
    if (!payload.isPatch()) {
      return Content.of(payload, trees.write(payload.schema(), value));
    }
    if (value instanceof ClientPatch<?> patch) {
      return patch.content(payload.schema(), trees);
    }
    throw new IllegalArgumentException(
        action.model() + " cannot send a function as a patch. Pass a ClientPatch.");
  }
}
