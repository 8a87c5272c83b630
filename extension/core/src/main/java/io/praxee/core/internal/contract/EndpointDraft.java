package io.praxee.core.internal.contract;

import io.praxee.Api;
import io.praxee.Endpoint;
import io.praxee.Key;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.routing.DeclaredRoute;
import io.praxee.core.internal.routing.PathPattern;
import io.praxee.core.internal.routing.Versions;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.model.ApiModel;
import io.praxee.plugin.EndpointDefinition;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An endpoint as it was declared, while plugins may add to it. */
public final class EndpointDraft implements EndpointDefinition, Scoped {
  private static final Pattern VERSION = Pattern.compile("[0-9A-Za-z][0-9A-Za-z._-]*");

  private final Class<?> type;
  private final BeanRef bean;
  private final boolean addedByPlugin;
  private final Mistakes mistakes;
  private final AnnotationScope declared;
  private final Map<Key<?>, Object> values = new HashMap<>();
  private final ApiModel api;
  private final PathPattern prefix;
  private final List<ActionDraft> actions = new ArrayList<>();
  private final String canonicalName;

  /**
   * Reads an interface that has {@link Endpoint}.
   *
   * @param pluginPrefix the prefix under which a plugin adds it, or null for one of the application
   */
  public EndpointDraft(
      Class<?> type, BeanRef bean, @Nullable String pluginPrefix, Mistakes mistakes) {
    this.type = type;
    this.bean = bean;
    this.addedByPlugin = pluginPrefix != null;
    this.mistakes = mistakes;
    declared = AnnotationScope.ofEndpoint(type, bean.beanClass());
    String name = type.getSimpleName();
    EndpointPaths paths = new EndpointPaths(mistakes);
    Api declaredApi = DeclaredApi.annotationOf(declared);
    PathPattern base =
        paths.parse(
            declaredApi.basePath(), name, "the base path \"" + declaredApi.basePath() + "\"");
    api = DeclaredApi.of(declaredApi, base);
    prefix =
        pluginPrefix == null
            ? paths.prefixOf(type)
            : paths.parse(pluginPrefix, name, "the prefix \"" + pluginPrefix + "\"");
    canonicalName = paths.canonicalMethod(type).map(Method::getName).orElse("");
    RouteReader routes = new RouteReader(paths, api, base, prefix, mistakes);
    for (Method method : ActionMethods.of(type, mistakes)) {
      ActionDraft action =
          new ActionDraft(
              this,
              method,
              routes.read(ActionMethods.inContract(method, type), name + "." + method.getName()),
              mistakes);
      if (declaredApi.baseParams() != void.class) {
        action.addAnyParams(declaredApi.baseParams());
      }
      actions.add(action);
    }
    checkVersions();
  }

  private void checkVersions() {
    for (String version : versions()) {
      if (!VERSION.matcher(version).matches()) {
        mistake(
            "\""
                + version
                + "\" cannot be a version. Use letters, digits, dots and hyphens, as in \"1.0\".");
      }
    }
  }

  /** Leaves out the routes whose requests those of the application take. */
  public void yieldTo(List<EndpointDraft> application) {
    List<DeclaredRoute> taken =
        application.stream()
            .flatMap(endpoint -> endpoint.actions.stream())
            .flatMap(action -> action.declaredRoutes().stream())
            .toList();
    actions.removeIf(
        action ->
            action.dropRoutes(
                route ->
                    taken.stream()
                        .anyMatch(
                            other ->
                                other.whole("").shape().equals(route.whole("").shape())
                                    && (other.verb().equals(route.verb())
                                        || other.verb().equals(DeclaredRoute.ANY)))));
  }

  public BeanRef bean() {
    return bean;
  }

  public List<ActionDraft> actions() {
    return Collections.unmodifiableList(actions);
  }

  public PathPattern prefix() {
    return prefix;
  }

  public ApiModel api() {
    return api;
  }

  public Optional<Class<?>> representation() {
    Class<?> representation = type.getAnnotation(Endpoint.class).representation();
    return representation == void.class ? Optional.empty() : Optional.of(representation);
  }

  public List<String> versions() {
    return Arrays.stream(type.getAnnotation(Endpoint.class).version())
        .distinct()
        .sorted(Versions.OLDEST_FIRST)
        .toList();
  }

  public String canonicalName() {
    return canonicalName;
  }

  Map<Key<?>, Object> values() {
    return values;
  }

  @Override
  public AnnotationScope scope() {
    return declared.with(values);
  }

  @Override
  public Class<?> type() {
    return type;
  }

  @Override
  public Class<?> controller() {
    return bean.beanClass();
  }

  @Override
  public boolean addedByPlugin() {
    return addedByPlugin;
  }

  @Override
  public <T> void put(Key<T> key, T value) {
    values.put(key, value);
  }

  @Override
  public void mistake(String message) {
    mistakes.add(type.getSimpleName(), message);
  }
}
