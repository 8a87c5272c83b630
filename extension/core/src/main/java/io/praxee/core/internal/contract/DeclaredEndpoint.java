package io.praxee.core.internal.contract;

import io.praxee.Doc;
import io.praxee.model.ActionModel;
import io.praxee.model.ApiModel;
import io.praxee.model.EndpointModel;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** An endpoint that can no longer change. */
public final class DeclaredEndpoint implements EndpointModel, Scoped {
  private final Class<?> type;
  private final Class<?> controller;
  private final boolean addedByPlugin;
  private final AnnotationScope scope;
  private final ApiModel api;
  private final List<String> versions;
  private final Optional<Class<?>> representation;
  private final String canonicalName;
  private final List<ActionModel> actions;

  public DeclaredEndpoint(
      EndpointDraft draft, BiFunction<EndpointModel, ActionDraft, ActionModel> finisher) {
    type = draft.type();
    controller = draft.controller();
    addedByPlugin = draft.addedByPlugin();
    scope = draft.scope();
    api = draft.api();
    versions = draft.versions();
    representation = draft.representation();
    canonicalName = draft.canonicalName();
    actions = draft.actions().stream().map(action -> finisher.apply(this, action)).toList();
  }

  public boolean addedByPlugin() {
    return addedByPlugin;
  }

  @Override
  public AnnotationScope scope() {
    return scope;
  }

  @Override
  public String name() {
    return type.getSimpleName();
  }

  @Override
  public Class<?> type() {
    return type;
  }

  @Override
  public Class<?> controller() {
    return controller;
  }

  @Override
  public String description() {
    Doc doc = type.getAnnotation(Doc.class);
    return doc == null ? "" : doc.value();
  }

  @Override
  public ApiModel api() {
    return api;
  }

  @Override
  public List<String> versions() {
    return versions;
  }

  @Override
  public Optional<Class<?>> representation() {
    return representation;
  }

  @Override
  public List<ActionModel> actions() {
    return actions;
  }

  @Override
  public Optional<ActionModel> canonicalAction() {
    for (ActionModel action : actions) {
      if (action.name().equals(canonicalName)) {
        return Optional.of(action);
      }
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    return name();
  }
}
