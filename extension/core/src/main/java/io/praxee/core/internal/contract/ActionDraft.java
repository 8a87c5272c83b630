package io.praxee.core.internal.contract;

import io.praxee.Exchange;
import io.praxee.Header;
import io.praxee.Key;
import io.praxee.Params;
import io.praxee.Responds;
import io.praxee.core.internal.binding.InputDeclaration;
import io.praxee.core.internal.http.MediaType;
import io.praxee.core.internal.lifecycle.Hook;
import io.praxee.core.internal.lifecycle.StagePlan;
import io.praxee.core.internal.reply.Offer;
import io.praxee.core.internal.routing.DeclaredRoute;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.model.ResponseHeader;
import io.praxee.model.RouteModel;
import io.praxee.model.SecurityScheme;
import io.praxee.plugin.ActionDefinition;
import io.praxee.plugin.AroundCallback;
import io.praxee.plugin.Callback;
import io.praxee.plugin.Renderer;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An action as it was declared, while plugins and callbacks add to it. */
public final class ActionDraft implements ActionDefinition, Scoped {
  private final EndpointDraft endpoint;
  private final Method method;
  private final List<DeclaredRoute> routes;
  private final Mistakes mistakes;
  private final AnnotationScope declared;
  private final ReturnShape returns;
  private final Map<Key<?>, Object> values = new HashMap<>();
  private final Set<Class<?>> params = new LinkedHashSet<>();
  private final Map<Integer, Function<Exchange, @Nullable Object>> supplied = new LinkedHashMap<>();
  private final Set<SecurityScheme> security = new LinkedHashSet<>();
  private final List<Offer> renderers = new ArrayList<>();
  private final ResponseDeclarations responses;
  private final StagePlan stages;

  ActionDraft(
      EndpointDraft endpoint, Method method, List<DeclaredRoute> routes, Mistakes mistakes) {
    this.endpoint = endpoint;
    this.method = method;
    this.routes = new ArrayList<>(routes);
    this.mistakes = mistakes;
    declared =
        endpoint
            .scope()
            .narrowed(
                Stream.concat(
                        ActionMethods.inContract(method, endpoint.type()).stream(),
                        ActionMethods.inController(method, endpoint.controller()).stream())
                    .toList());
    returns = ReturnShape.of(method, endpoint.type());
    String place = endpoint.type().getSimpleName() + "." + method.getName();
    responses = new ResponseDeclarations(place, mistakes);
    declared.annotations(Responds.class).forEach(responses::declare);
    declared.annotations(Params.class).forEach(each -> params.addAll(Arrays.asList(each.value())));
    stages = new StagePlan(mistakes);
  }

  /** Returns the action's name as mistakes give it. */
  public String place() {
    return endpoint.type().getSimpleName() + "." + name();
  }

  public InputDeclaration input() {
    Set<String> captures = new LinkedHashSet<>();
    for (DeclaredRoute route : routes) {
      captures.addAll(route.whole("").captures());
      captures.addAll(route.fixed().keySet());
    }
    Map<String, Header> headers = new LinkedHashMap<>();
    declared
        .annotations(Header.class)
        .forEach(header -> headers.putIfAbsent(header.value().toLowerCase(Locale.ROOT), header));
    return new InputDeclaration(
        place(),
        endpoint.type(),
        method,
        scope(),
        captures,
        List.copyOf(params),
        List.copyOf(headers.values()),
        Set.copyOf(supplied.keySet()),
        endpoint.representation().orElse(null));
  }

  public List<DeclaredRoute> declaredRoutes() {
    return List.copyOf(routes);
  }

  public ReturnShape returns() {
    return returns;
  }

  public Map<Integer, Function<Exchange, @Nullable Object>> supplied() {
    return new LinkedHashMap<>(supplied);
  }

  public List<Offer> renderers() {
    return List.copyOf(renderers);
  }

  public ResponseDeclarations responses() {
    return responses;
  }

  public StagePlan stages() {
    return stages;
  }

  List<SecurityScheme> security() {
    return List.copyOf(security);
  }

  /** Removes some routes, and tells whether none is left. */
  boolean dropRoutes(Predicate<DeclaredRoute> dropped) {
    return routes.removeIf(dropped) && routes.isEmpty();
  }

  void addAnyParams(Class<?> type) {
    params.add(type);
  }

  @Override
  public AnnotationScope scope() {
    return declared.with(endpoint.values()).with(values);
  }

  @Override
  public String name() {
    return method.getName();
  }

  @Override
  public Method method() {
    return method;
  }

  @Override
  public EndpointDraft endpoint() {
    return endpoint;
  }

  @Override
  public List<RouteModel> routes() {
    return List.copyOf(routes);
  }

  @Override
  public Type bodyType() {
    return returns.body().getType();
  }

  @Override
  public <T> void put(Key<T> key, T value) {
    values.put(key, value);
  }

  @Override
  public void addParams(Class<? extends Record> type) {
    params.add(type);
  }

  @Override
  public void supply(Parameter parameter, Function<Exchange, @Nullable Object> value) {
    int position = Arrays.asList(method.getParameters()).indexOf(parameter);
    if (position < 0 || supplied.put(position, value) != null) {
      mistake(
          "a plugin supplies \""
              + parameter.getName()
              + "\", which is no parameter of it or is supplied already. Supply each of method().getParameters() once at most.");
    }
  }

  @Override
  public void addResponse(int status, String description) {
    responses.add(status, description);
  }

  @Override
  public void addResponseHeader(int status, ResponseHeader header) {
    responses.addHeader(status, header);
  }

  @Override
  public void addSecurity(SecurityScheme scheme) {
    security.add(scheme);
  }

  @Override
  public void addRenderer(String format, String mediaType, Renderer renderer) {
    MediaType.parse(mediaType)
        .ifPresentOrElse(
            parsed -> renderers.add(new Offer(format, parsed, mediaType, null, renderer)),
            () ->
                mistake(
                    "a plugin offers \""
                        + mediaType
                        + "\", which is no media type. Write one like text/html."));
  }

  @Override
  public void addErrorMediaType(String mediaType) {
    responses.addErrorMediaType(mediaType);
  }

  @Override
  public void before(String stage, String name, Callback callback) {
    stages.before(stage, Hook.ofPlugin(name, callback));
  }

  @Override
  public void after(String stage, String name, Callback callback) {
    stages.after(stage, Hook.ofPlugin(name, callback));
  }

  @Override
  public void around(String stage, String name, AroundCallback callback) {
    stages.around(stage, Hook.ofPluginAround(name, callback));
  }

  @Override
  public void addStageBefore(String stage, String name, Callback work) {
    stages.addStage(name, stage, true, Hook.ofPlugin(name, work));
  }

  @Override
  public void addStageAfter(String stage, String name, Callback work) {
    stages.addStage(name, stage, false, Hook.ofPlugin(name, work));
  }

  @Override
  public void mistake(String message) {
    mistakes.add(place(), message);
  }
}
