package io.praxee.openapi.internal.document;

import static io.praxee.openapi.internal.tree.Trees.object;
import static io.praxee.openapi.internal.tree.Trees.unlessEmpty;

import io.praxee.Deprecation;
import io.praxee.Requires;
import io.praxee.model.ActionModel;
import io.praxee.model.RouteModel;
import io.praxee.model.StageModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes Operation Objects. */
final class Operations {
  private static final Pattern FIRST_SENTENCE = Pattern.compile("[^\\n]*?[.!?](?=\\s|$)|[^\\n]*");

  private final Parameters parameters;
  private final Bodies bodies;
  private final boolean showStages;
  private final Set<String> ids = new HashSet<>();

  Operations(Components components, boolean showStages, BiConsumer<String, String> mistakes) {
    this.parameters =
        new Parameters(
            new Schemas(components, Direction.OPEN_INPUT),
            new Examples(Direction.OPEN_INPUT, mistakes));
    this.bodies = new Bodies(components, mistakes);
    this.showStages = showStages;
  }

  Map<String, Object> of(
      ActionModel action, RouteModel route, Versioning versioning, List<String> captureNames) {
    String doc = action.description().strip();
    String summary =
        FIRST_SENTENCE.matcher(doc).results().findFirst().map(match -> match.group()).orElse("");
    List<Object> inputs = parameters.of(action, route, captureNames);
    versioning.parameter().ifPresent(inputs::add);
    return object(
        "tags", List.of(action.endpoint().name()),
        "operationId", uniqueId(action, route),
        "summary", unlessEmpty(summary),
        "description",
            Rules.paragraphs(
                doc.equals(summary) && summary.matches("[^*_`\\[]*") ? "" : doc,
                notes(action, route)),
        "deprecated", isDeprecated(action) ? true : null,
        "parameters", unlessEmpty(inputs),
        "requestBody", action.payload().map(bodies::request).orElse(null),
        "responses", bodies.responses(action, versioning.mediaTypeSuffix()),
        "security",
            unlessEmpty(
                action.security().stream()
                    .map(scheme -> Map.of(scheme.name(), List.of()))
                    .toList()),
        "x-praxee-stages",
            showStages ? action.stages().stream().map(Operations::stage).toList() : null);
  }

  private static boolean isDeprecated(ActionModel action) {
    return action.annotation(Deprecation.class).isPresent()
        || action.annotation(Deprecated.class).isPresent();
  }

  private String uniqueId(ActionModel action, RouteModel route) {
    String wanted = action.endpoint().name() + "_" + action.name();
    String id =
        ids.contains(wanted) && !route.name().isEmpty() ? wanted + "_" + route.name() : wanted;
    for (int number = 2; !ids.add(id); number++) {
      id = wanted + "_" + number;
    }
    return id;
  }

  private static Stream<String> notes(ActionModel action, RouteModel route) {
    List<String> notes = new ArrayList<>();
    action.annotations(Requires.class).forEach(rule -> notes.add(Rules.words(rule)));
    if (route.formatSuffix()) {
      notes.add("A suffix such as `.json` after the path chooses the format.");
    }
    action
        .annotation(Deprecation.class)
        .ifPresent(
            retirement ->
                notes.add(
                    "Deprecated since "
                        + retirement.since()
                        + (retirement.sunset().isEmpty()
                            ? ""
                            : "; may be gone from " + retirement.sunset())
                        + (retirement.link().isEmpty()
                            ? "."
                            : ". See <" + retirement.link() + ">.")));
    return notes.stream();
  }

  private static Map<String, Object> stage(StageModel stage) {
    return object(
        "name",
        stage.name(),
        "depth",
        stage.depth(),
        "before",
        unlessEmpty(stage.before()),
        "around",
        unlessEmpty(stage.around()),
        "after",
        unlessEmpty(stage.after()));
  }
}
