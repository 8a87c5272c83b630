package io.praxee.cdi.internal.resources;

import io.praxee.core.internal.boot.Deployment;
import io.praxee.core.internal.contract.DeclaredAction;
import io.praxee.core.internal.contract.DeclaredEndpoint;
import io.praxee.core.internal.routing.DeclaredRoute;
import io.praxee.core.internal.routing.PathPattern;
import io.praxee.core.internal.routing.RouteEntry;
import io.praxee.model.ActionModel;
import io.praxee.model.EndpointModel;
import jakarta.ws.rs.NameBinding;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Lays out resource classes so that the server, by its own rules, arrives at a generated method for
 * every request that the router has an action for. A server picks one class by path, then one
 * template, then a verb, and never goes back; so a template also gets the verbs of the routes that
 * it may hide.
 */
final class ResourcePlan {
  /** The verbs that a route for any verb is generated under. Others arrive as {@code ANY}. */
  static final List<String> USUAL_VERBS =
      List.of("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

  /** A class to generate; {@code anchor} is a class in whose package it is defined. */
  record Resource(String name, String path, Class<?> anchor, List<ResourceMethod> methods) {}

  /**
   * A method to generate; {@code token} is a media type that tells it from its twins, or empty
   * text.
   */
  record ResourceMethod(
      String name,
      String path,
      String verb,
      Set<Annotation> nameBindings,
      String token,
      boolean suspends) {}

  private record Mount(Template template, String verb, DeclaredAction action) {}

  private final Deployment deployment;
  private final List<Set<Annotation>> bindingSets = new ArrayList<>();
  private final Map<ActionModel, String> tokens = new HashMap<>();
  private final List<Resource> resources = new ArrayList<>();

  ResourcePlan(Deployment deployment, PlainRoutes plain) {
    this.deployment = deployment;
    List<Mount> mounts = new ArrayList<>();
    for (RouteEntry entry : deployment.router().entries()) {
      for (PathPattern path : entry.servedPaths()) {
        Mount mount =
            new Mount(Template.of(path), entry.route().verb(), (DeclaredAction) entry.action());
        if (!isOfPlugin(mount) || !plain.takes(mount.verb(), mount.template())) {
          mounts.add(mount);
        }
      }
    }
    Map<Template, List<Mount>> byOwnRoot =
        mounts.stream().collect(Collectors.groupingBy(mount -> mount.template().root()));
    Map<Template, List<Mount>> byRoot = new LinkedHashMap<>();
    mounts.forEach(
        mount ->
            byRoot
                .computeIfAbsent(
                    classRoot(mount.template().root(), byOwnRoot), root -> new ArrayList<>())
                .add(mount));
    Optional<Class<?>> application =
        mounts.stream()
            .filter(mount -> !isOfPlugin(mount))
            .<Class<?>>map(mount -> anchorOf(mount.action().endpoint()))
            .findFirst();
    byRoot.forEach(
        (root, own) -> {
          // The application's loader sees a plugin's annotations, but not the other way round.
          Class<?> anchor =
              own.stream()
                  .filter(mount -> !isOfPlugin(mount))
                  .<Class<?>>map(mount -> anchorOf(mount.action().endpoint()))
                  .findFirst()
                  .or(() -> application)
                  .orElse(own.get(0).action().endpoint().type());
          String path = root.after(new Template(List.of()));
          resources.add(
              new Resource(
                  own.get(0).action().endpoint().name(),
                  path.isEmpty() ? "/" : path,
                  anchor,
                  methods(root, own)));
        });
  }

  List<Resource> resources() {
    return resources;
  }

  /**
   * Returns the media type by which to steer the server to the method with an action's name
   * bindings.
   */
  Map<ActionModel, String> tokens() {
    return tokens;
  }

  private static Class<?> anchorOf(EndpointModel endpoint) {
    return endpoint.controller().getName().startsWith("java.")
        ? endpoint.type()
        : endpoint.controller();
  }

  private static boolean isOfPlugin(Mount mount) {
    return ((DeclaredEndpoint) mount.action().endpoint()).addedByPlugin();
  }

  /**
   * A class of its own would hide the routes of a shorter root that reach into it, so those share
   * one.
   */
  private static Template classRoot(Template root, Map<Template, List<Mount>> byOwnRoot) {
    for (int length = 0; length < root.segments().size(); length++) {
      Template shorter = new Template(root.segments().subList(0, length));
      for (Mount mount : byOwnRoot.getOrDefault(shorter, List.of())) {
        if (mount.template().reachesInto(root)) {
          return classRoot(shorter, byOwnRoot);
        }
      }
    }
    return root;
  }

  private List<ResourceMethod> methods(Template root, List<Mount> mounts) {
    Map<String, Template> templates = new LinkedHashMap<>();
    mounts.forEach(mount -> templates.putIfAbsent(mount.template().shape(), mount.template()));
    List<ResourceMethod> methods = new ArrayList<>();
    for (Template template : templates.values()) {
      List<Mount> hidden =
          mounts.stream()
              .filter(
                  mount ->
                      mount.template().overlaps(template)
                          && mount.template().literalCharacters() <= template.literalCharacters())
              .toList();
      Set<String> verbs =
          hidden.stream().map(Mount::verb).collect(Collectors.toCollection(TreeSet::new));
      if (verbs.contains(DeclaredRoute.ANY)) {
        verbs.addAll(USUAL_VERBS);
      }
      for (String verb : verbs) {
        addMethods(
            template.after(root),
            verb,
            hidden.stream().filter(mount -> serves(mount.verb(), verb)).map(Mount::action).toList(),
            methods);
      }
    }
    return methods;
  }

  private static boolean serves(String routed, String verb) {
    return routed.equals(verb)
        || routed.equals(DeclaredRoute.ANY)
        || (routed.equals("GET") && verb.equals("HEAD"));
  }

  private void addMethods(
      String path, String verb, List<DeclaredAction> actions, List<ResourceMethod> methods) {
    Map<Set<Annotation>, List<DeclaredAction>> byBindings =
        actions.stream()
            .collect(
                Collectors.groupingBy(
                    ResourcePlan::nameBindings, LinkedHashMap::new, Collectors.toList()));
    byBindings.forEach(
        (bindings, alike) -> {
          String token = byBindings.size() == 1 ? "" : tokenOf(bindings);
          if (!token.isEmpty()) {
            alike.forEach(action -> tokens.put(action, token));
          }
          String name = alike.get(0).name();
          boolean taken = methods.stream().anyMatch(method -> method.name().equals(name));
          methods.add(
              new ResourceMethod(
                  taken ? name + "$" + methods.size() : name,
                  path,
                  verb,
                  bindings,
                  token,
                  alike.stream().anyMatch(action -> deployment.pipeline(action).maySuspend())));
        });
  }

  private String tokenOf(Set<Annotation> bindings) {
    if (!bindingSets.contains(bindings)) {
      bindingSets.add(bindings);
    }
    return "application/x-praxee-" + bindingSets.indexOf(bindings);
  }

  private static Set<Annotation> nameBindings(DeclaredAction action) {
    Map<Class<?>, Annotation> nearest = new HashMap<>();
    action.scope().all().stream()
        .filter(each -> each.annotationType().isAnnotationPresent(NameBinding.class))
        .forEach(each -> nearest.putIfAbsent(each.annotationType(), each));
    return Set.copyOf(nearest.values());
  }
}
