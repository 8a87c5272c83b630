package io.praxee.views;

import io.praxee.Body;
import io.praxee.Reply;
import io.praxee.Stage;
import io.praxee.Status;
import io.praxee.Writes;
import io.praxee.plugin.ActionDefinition;
import io.praxee.plugin.EndpointDefinition;
import io.praxee.views.internal.Site;
import io.praxee.views.internal.templates.PageFormat;
import io.praxee.views.internal.templates.Search;
import io.praxee.views.internal.text.Names;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles each action's templates and layout at deployment, and reports those that are missing. */
final class Planner {
  /** The formats that only a template can make from a value. */
  private static final Set<PageFormat> TEMPLATE_ONLY =
      EnumSet.of(PageFormat.HTML, PageFormat.ATOM, PageFormat.RSS);

  private static final Map<String, String> USUAL_FORM_PAGES =
      Map.of("create", "newForm", "update", "edit");

  private final Site site;
  private final Map<Class<?>, Map<String, ActionDefinition>> actions = new HashMap<>();
  private final Map<ActionDefinition, Set<PageFormat>> offered = new HashMap<>();
  private final Set<Class<?>> withPages = new HashSet<>();
  private final Set<String> reported = new HashSet<>();

  Planner(Site site) {
    this.site = site;
  }

  void planTemplates(ActionDefinition action) {
    if (action.endpoint().addedByPlugin()) {
      return;
    }
    PagePlan plan =
        new PagePlan(
            prefixes(action.endpoint()),
            action
                .annotation(Renders.class)
                .map(Renders::value)
                .orElseGet(() -> Names.snakeCase(action.name())),
            action.annotations(Layout.class).stream()
                .filter(layout -> applies(layout, action.name()))
                .findFirst()
                .map(Layout::value)
                .orElse(null));
    action.put(PagePlan.KEY, plan);
    Search search = new Search(site.paths, plan.prefixes(), site.locales.get(0), "");
    Set<PageFormat> formats =
        writesItself(action) ? EnumSet.noneOf(PageFormat.class) : formatsOf(action, plan, search);
    formats.forEach(format -> offer(action, format));
    offered.put(action, formats);
    actions
        .computeIfAbsent(action.endpoint().type(), any -> new HashMap<>())
        .put(action.name(), action);
    if (formats.contains(PageFormat.HTML) || declares(action, PageFormat.HTML)) {
      withPages.add(action.endpoint().type());
    }
    checkLayouts(action, search);
  }

  private Set<PageFormat> formatsOf(ActionDefinition action, PagePlan plan, Search search) {
    Set<PageFormat> formats = EnumSet.noneOf(PageFormat.class);
    List<String> names = List.of(plan.template());
    boolean limited = action.annotation(Writes.class).isPresent();
    for (PageFormat format : PageFormat.values()) {
      if (limited && !declares(action, format)) {
        continue;
      }
      boolean exists = site.catalog.find(search, names, format).isPresent();
      boolean declared = limited && TEMPLATE_ONLY.contains(format);
      if (exists || (declared && !returnsNothing(action))) {
        formats.add(format);
      }
      if (!exists && declared && showsItsResult(action)) {
        action.mistake(
            "it answers in "
                + format.mediaType()
                + ", but there is "
                + site.catalog.missing(search, names, List.of(format)));
      }
    }
    if (formats.isEmpty() && !limited && action.annotation(Renders.class).isPresent()) {
      action.mistake(
          "it has @Renders, but there is "
              + site.catalog.missing(search, names, List.of(PageFormat.HTML)));
    }
    return formats;
  }

  /** Any other action may well redirect a browser. */
  private static boolean showsItsResult(ActionDefinition action) {
    boolean redirects =
        action
            .annotation(Status.class)
            .filter(status -> status.value() >= 300 || status.value() == 204)
            .isPresent();
    Class<?> returned = action.method().getReturnType();
    return action.annotation(Renders.class).isPresent()
        || (!redirects
            && (returned != Reply.class || (isGet(action) && !returnsNothing(action)))
            && (isGet(action) || !returnsNothing(action)));
  }

  private void offer(ActionDefinition action, PageFormat format) {
    action.addRenderer(
        format.label(), format.mediaType(), exchange -> Pages.render(site, exchange, format));
  }

  private void checkLayouts(ActionDefinition action, Search search) {
    Class<?> endpoint = action.endpoint().type();
    for (Layout layout : action.annotations(Layout.class)) {
      List<String> names = List.of(Composer.layoutName(layout.value()));
      if (!layout.value().equals(Layout.NONE)
          && reported.add(endpoint.getName() + layout.value())
          && Stream.of(PageFormat.values())
              .allMatch(format -> site.catalog.find(search, names, format).isEmpty())) {
        action.mistake(
            "it has @Layout, but there is "
                + site.catalog.missing(search, names, List.of(PageFormat.HTML)));
      }
    }
    // A superclass may name actions of its other subclasses.
    Stream.of(endpoint, action.endpoint().controller())
        .flatMap(type -> Stream.of(type.getDeclaredAnnotationsByType(Layout.class)))
        .flatMap(layout -> Stream.concat(Stream.of(layout.only()), Stream.of(layout.except())))
        .filter(
            name ->
                Stream.of(endpoint.getMethods()).noneMatch(method -> method.getName().equals(name)))
        .filter(name -> reported.add(endpoint.getName() + "#" + name))
        .forEach(
            name ->
                action
                    .endpoint()
                    .mistake(
                        "@Layout names \""
                            + name
                            + "\", which is no action of it. Correct only or except."));
  }

  /** Runs once every action has its templates, as a form's page is another action. */
  void planErrors(ActionDefinition action) {
    Set<PageFormat> formats = offered.get(action);
    if (formats == null) {
      return;
    }
    FormReturn formPage = formPageOf(action);
    if (formPage == null && !withPages.contains(action.endpoint().type())) {
      return;
    }
    if (formPage != null) {
      action.addResponse(422, "The form is shown again, with its errors.");
      // So that the action can tell a browser by the format, and redirect it.
      if (!formats.contains(PageFormat.HTML)
          && !writesItself(action)
          && !returnsNothing(action)
          && action.method().getReturnType() == Reply.class
          && action.annotation(Writes.class).isEmpty()) {
        formats.add(PageFormat.HTML);
        offer(action, PageFormat.HTML);
      }
    }
    action.addErrorMediaType(PageFormat.HTML.mediaType());
    boolean negotiates =
        formats.contains(PageFormat.HTML)
            || (declares(action, PageFormat.HTML) && !returnsNothing(action));
    action.before(
        Stage.RESPONSE,
        "views",
        new ErrorPages(site, formPage, negotiates, declares(action, PageFormat.HTML)));
  }

  private @Nullable FormReturn formPageOf(ActionDefinition action) {
    FormPage declared = action.annotation(FormPage.class).orElse(null);
    Class<?> endpoint =
        declared == null || declared.endpoint() == void.class
            ? action.endpoint().type()
            : declared.endpoint();
    String name =
        declared == null ? USUAL_FORM_PAGES.getOrDefault(action.name(), "") : declared.value();
    ActionDefinition page = actions.getOrDefault(endpoint, Map.of()).get(name);
    boolean isPage =
        page != null
            && isGet(page)
            && (offered.getOrDefault(page, Set.of()).contains(PageFormat.HTML)
                || declares(page, PageFormat.HTML));
    FormReturn found = isPage && page != null ? FormReturn.between(action, page) : null;
    if (declared != null && found == null) {
      action.mistake(
          "@FormPage names "
              + endpoint.getSimpleName()
              + "."
              + name
              + (isPage
                  ? ", whose routes all have captures that this action lacks. Add a route without them."
                  : ", which is no GET action with a page. Name one that has a template or @Writes(\"text/html\")."));
    }
    return found;
  }

  private static List<String> prefixes(EndpointDefinition endpoint) {
    Set<String> prefixes =
        new LinkedHashSet<>(List.of(Names.snakeCase(endpoint.type().getSimpleName())));
    for (Class<?> type = endpoint.controller();
        type != null && type != Object.class;
        type = type.getSuperclass()) {
      prefixes.add(Names.snakeCase(type.getSimpleName().replaceFirst("(?<=.)Controller$", "")));
    }
    prefixes.add(PagePlan.APPLICATION);
    return List.copyOf(prefixes);
  }

  private static boolean applies(Layout layout, String action) {
    return (layout.only().length == 0 || List.of(layout.only()).contains(action))
        && !List.of(layout.except()).contains(action);
  }

  private static boolean declares(ActionDefinition action, PageFormat format) {
    return action.annotation(Writes.class).stream()
        .flatMap(writes -> Stream.of(writes.value()))
        .anyMatch(type -> type.split(";", 2)[0].strip().equalsIgnoreCase(format.mediaType()));
  }

  private static boolean isGet(ActionDefinition action) {
    return action.routes().stream().anyMatch(route -> route.verb().equals("GET"));
  }

  private static boolean returnsNothing(ActionDefinition action) {
    return action.bodyType() == void.class || action.bodyType() == Void.class;
  }

  private static boolean writesItself(ActionDefinition action) {
    return action.bodyType() instanceof Class<?> type
        && (type == String.class
            || type == byte[].class
            || Body.class.isAssignableFrom(type)
            || type.getName().equals("jakarta.ws.rs.core.Response"));
  }
}
