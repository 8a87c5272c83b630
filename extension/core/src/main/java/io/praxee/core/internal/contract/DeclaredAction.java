package io.praxee.core.internal.contract;

import io.praxee.Doc;
import io.praxee.core.internal.binding.ActionBinder;
import io.praxee.model.ActionModel;
import io.praxee.model.EndpointModel;
import io.praxee.model.ParameterModel;
import io.praxee.model.PayloadModel;
import io.praxee.model.ResponseModel;
import io.praxee.model.RouteModel;
import io.praxee.model.SecurityScheme;
import io.praxee.model.StageModel;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** An action that can no longer change. */
public final class DeclaredAction implements ActionModel, Scoped {
  private final EndpointModel endpoint;
  private final Method method;
  private final AnnotationScope scope;
  private final List<RouteModel> routes;
  private final ActionBinder binder;
  private final List<ResponseModel> responses;
  private final List<SecurityScheme> security;
  private final List<StageModel> stages;

  public DeclaredAction(
      EndpointModel endpoint,
      ActionDraft draft,
      ActionBinder binder,
      List<? extends ResponseModel> responses,
      List<StageModel> stages) {
    this.endpoint = endpoint;
    this.method = draft.method();
    this.scope = draft.scope();
    this.routes = draft.routes();
    this.binder = binder;
    this.responses = List.copyOf(responses);
    this.security = draft.security();
    this.stages = List.copyOf(stages);
  }

  public ActionBinder binder() {
    return binder;
  }

  @Override
  public AnnotationScope scope() {
    return scope;
  }

  @Override
  public String name() {
    return method.getName();
  }

  @Override
  public EndpointModel endpoint() {
    return endpoint;
  }

  @Override
  public Method method() {
    return method;
  }

  @Override
  public String description() {
    return ActionMethods.inContract(method, endpoint.type()).stream()
        .map(each -> each.getAnnotation(Doc.class))
        .filter(Objects::nonNull)
        .map(Doc::value)
        .findFirst()
        .orElse("");
  }

  @Override
  public List<RouteModel> routes() {
    return routes;
  }

  @Override
  public List<ParameterModel> parameters() {
    return binder.parameters();
  }

  @Override
  public Optional<PayloadModel> payload() {
    return binder.payload();
  }

  @Override
  public List<ResponseModel> responses() {
    return responses;
  }

  @Override
  public List<SecurityScheme> security() {
    return security;
  }

  @Override
  public List<StageModel> stages() {
    return stages;
  }

  @Override
  public String toString() {
    return endpoint.name() + "." + name();
  }
}
