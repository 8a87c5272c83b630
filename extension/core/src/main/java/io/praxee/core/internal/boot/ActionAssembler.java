package io.praxee.core.internal.boot;

import io.praxee.core.internal.binding.ActionBinder;
import io.praxee.core.internal.binding.Binding;
import io.praxee.core.internal.contract.ActionDraft;
import io.praxee.core.internal.contract.DeclaredAction;
import io.praxee.core.internal.download.Downloads;
import io.praxee.core.internal.lifecycle.Facilities;
import io.praxee.core.internal.lifecycle.Pipeline;
import io.praxee.core.internal.lifecycle.Responder;
import io.praxee.core.internal.lifecycle.RoleGuard;
import io.praxee.core.internal.reply.ActionReplies;
import io.praxee.core.internal.reply.BodyEncoder;
import io.praxee.core.internal.reply.ResponseCheck;
import io.praxee.core.internal.routing.DeclaredRoute;
import io.praxee.core.internal.routing.RouteEntry;
import io.praxee.model.ActionModel;
import io.praxee.model.EndpointModel;
import io.praxee.model.RouteModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes the model, the pipeline and the routes of each action from its finished draft. */
final class ActionAssembler {
  private final Binding binding;
  private final ErrorFormats errors;
  private final CoreSettings settings;
  private final Facilities facilities;
  private final Map<ActionModel, Pipeline> pipelines = new LinkedHashMap<>();
  private final Map<ActionModel, List<String>> formats = new LinkedHashMap<>();

  ActionAssembler(
      Binding binding, ErrorFormats errors, CoreSettings settings, Facilities facilities) {
    this.binding = binding;
    this.errors = errors;
    this.settings = settings;
    this.facilities = facilities;
  }

  ActionModel assemble(EndpointModel endpoint, ActionDraft draft) {
    RoleGuard guard = RoleGuard.of(draft, settings.challenge());
    ActionBinder binder = binding.binder(draft.input());
    ActionReplies replies = new ActionReplies(draft, binder, errors.of(draft.endpoint()), binding);
    DeclaredAction action =
        new DeclaredAction(endpoint, draft, binder, replies.declared(), draft.stages().model());
    Responder responder =
        new Responder(
            replies,
            new BodyEncoder(replies, binding, settings.limits().replyBuffer()),
            new ResponseCheck(replies, settings.responses(), draft.endpoint().addedByPlugin()),
            errors.standard(),
            new Downloads(settings.limits().ranges()),
            settings.mode());
    pipelines.put(action, new Pipeline(action, draft, guard, responder, facilities));
    formats.put(action, replies.offers().formats());
    if (replies.offers().formats().isEmpty()
        && draft.routes().stream().anyMatch(RouteModel::formatSuffix)) {
      draft.mistake(
          "a route takes a format suffix, but the action answers in no known format. Add @Writes, or remove formatSuffix.");
    }
    return action;
  }

  Map<ActionModel, Pipeline> pipelines() {
    return pipelines;
  }

  List<RouteEntry> routeEntries(List<String> versions) {
    List<RouteEntry> entries = new ArrayList<>();
    formats.forEach(
        (action, names) ->
            action
                .routes()
                .forEach(
                    route ->
                        entries.addAll(
                            RouteEntry.of(action, (DeclaredRoute) route, names, versions))));
    return entries;
  }
}
