package io.praxee.core.internal.boot;

import io.praxee.Converter;
import io.praxee.Format;
import io.praxee.Hrefs;
import io.praxee.Mode;
import io.praxee.UrlDefaults;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.binding.Binding;
import io.praxee.core.internal.binding.BindingSettings;
import io.praxee.core.internal.binding.Bindings;
import io.praxee.core.internal.config.Configuration;
import io.praxee.core.internal.contract.ActionDraft;
import io.praxee.core.internal.contract.DeclaredContract;
import io.praxee.core.internal.contract.DeclaredEndpoint;
import io.praxee.core.internal.contract.EndpointDraft;
import io.praxee.core.internal.hrefs.ContractHrefs;
import io.praxee.core.internal.hrefs.Viewpoint;
import io.praxee.core.internal.http.Cors;
import io.praxee.core.internal.http.Proxies;
import io.praxee.core.internal.lifecycle.ActiveExchange;
import io.praxee.core.internal.lifecycle.CallbackPlanner;
import io.praxee.core.internal.lifecycle.Facilities;
import io.praxee.core.internal.lifecycle.Includes;
import io.praxee.core.internal.plugins.Plugins;
import io.praxee.core.internal.query.Queries;
import io.praxee.core.internal.query.QuerySettings;
import io.praxee.core.internal.reply.ErrorFormat;
import io.praxee.core.internal.routing.PathPattern;
import io.praxee.core.internal.routing.RouteClashes;
import io.praxee.core.internal.routing.Router;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.model.Contract;
import io.praxee.model.EndpointModel;
import io.praxee.plugin.BootStage;
import io.praxee.plugin.Plugin;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Reads an application, and either returns it ready to serve or reports all its mistakes at once.
 */
public final class Boot {
  private final Platform platform;
  private final Mistakes mistakes = new Mistakes();
  private final Configuration configuration;
  private final CoreSettings settings;
  private final BindingSettings bindingSettings;
  private final HttpSemantics semantics;
  private final QuerySettings querySettings;
  private final Contributions contributions;
  private final Plugins plugins;
  private final InjectableSettings injectable;

  public Boot(Platform platform) {
    this.platform = platform;
    configuration = new Configuration(platform.config(), mistakes);
    settings = configuration.read("praxee", CoreSettings.class);
    bindingSettings = configuration.read("praxee", BindingSettings.class);

    semantics = new HttpSemantics(configuration, mistakes);
    contributions =
        new Contributions(
            settings.mode(),
            new DerivedKeys(configuration, settings.mode(), mistakes),
            semantics.store(),
            mistakes);
    plugins = new Plugins(configuration, mistakes, platform.loader());
    injectable = new InjectableSettings(configuration, plugins, mistakes);
    querySettings = configuration.read("praxee.query", QuerySettings.class);
    contributions.decorators.add(Queries.docs());
  }

  public Mode mode() {
    return settings.mode();
  }

  public InjectableSettings injectableSettings() {
    return injectable;
  }

  /**
   * Runs the boot.
   *
   * @param published receives the application before plugins hear of its contract
   * @throws MistakesException if there is any mistake
   */
  public Deployment run(BootHooks hooks, Consumer<Deployment> published) {
    try {
      stage(hooks, BootStage.PREPARE, () -> plugins.prepare(pluginBeans()));
      stage(hooks, BootStage.LOAD, this::load);
      stage(hooks, BootStage.SETUP, () -> plugins.setup(contributions::setupFor));
      hooks.before(BootStage.CONTRACT);
      Deployment deployment = readContract(published);
      hooks.after(BootStage.CONTRACT);
      return deployment;
    } catch (RuntimeException | Error failure) {
      shutdown();
      throw failure;
    }
  }

  /** Stops running operations, then the plugins that were set up. It may be called again. */
  public void shutdown() {
    semantics.shutdown();
    plugins.shutdown();
  }

  private static void stage(BootHooks hooks, BootStage stage, Runnable work) {
    hooks.before(stage);
    work.run();
    hooks.after(stage);
  }

  private List<Plugin<?>> pluginBeans() {
    return platform.beans().all(Plugin.class).stream()
        .<Plugin<?>>map(bean -> (Plugin<?>) bean.shared())
        .toList();
  }

  private void load() {
    try {
      plugins.load();
    } finally {
      // A misspelt key may be why a setting is missing.
      configuration.warnAboutUnknownKeys();
    }
  }

  private Deployment readContract(Consumer<Deployment> published) {
    contributions.close();
    Binding binding = binding();
    List<EndpointDraft> drafts = drafts(binding);
    semantics.attach(drafts, platform.beans(), binding);
    Deployment deployment = assemble(drafts, binding);
    mistakes.throwIfAny();
    published.accept(deployment);
    contributions.listeners.forEach(listener -> listener.accept(deployment.contract()));
    mistakes.throwIfAny();
    return deployment;
  }

  private List<EndpointDraft> drafts(Binding binding) {
    List<EndpointDraft> endpoints =
        EndpointFinder.drafts(
            platform.beans(), contributions, settings.ignoredEndpoints(), mistakes);
    List<ActionDraft> actions =
        endpoints.stream().flatMap(endpoint -> endpoint.actions().stream()).toList();
    actions.forEach(new Queries(binding, querySettings, mistakes)::attachTo);
    contributions.endpointVisitors.forEach(endpoints::forEach);
    contributions.actionVisitors.forEach(actions::forEach);
    actions.forEach(contributions::reportMissingPlugins);
    CallbackPlanner planner = new CallbackPlanner(platform.beans(), mistakes);
    actions.forEach(planner::plan);
    planner.reportUnknownNames(actions);
    return endpoints;
  }

  private Binding binding() {
    Map<Class<?>, Converter<?>> converters = new LinkedHashMap<>(contributions.converters);
    Set<Class<?>> converted = new HashSet<>();
    for (BeanRef bean : platform.beans().all(Converter.class)) {
      Class<?> type = convertedType(bean);
      converters.put(type, (Converter<?>) bean.shared());
      if (!converted.add(type)) {
        mistakes.add(
            bean.beanClass().getSimpleName(),
            "another bean also converts " + type.getSimpleName() + ". Keep one.");
      }
    }
    List<Format> formats = new ArrayList<>(contributions.formats);
    platform.beans().all(Format.class).forEach(bean -> formats.add((Format) bean.shared()));
    return Bindings.create(
        bindingSettings,
        converters,
        formats,
        platform.validator(),
        platform.jsonb(),
        platform.loader(),
        mistakes);
  }

  private static Class<?> convertedType(BeanRef converter) {
    for (Type type : converter.types()) {
      if (type instanceof ParameterizedType generic
          && generic.getRawType() == Converter.class
          && generic.getActualTypeArguments()[0] instanceof Class<?> converted) {
        return converted;
      }
    }
    try {
      return converter.beanClass().getMethod("parse", String.class).getReturnType();
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(converter.beanClass() + " is no Converter.", e);
    }
  }

  private Deployment assemble(List<EndpointDraft> drafts, Binding binding) {
    Map<Class<?>, EndpointModel> byType = new HashMap<>();
    List<BeanRef> urlDefaults = platform.beans().all(UrlDefaults.class);
    Facilities facilities =
        new Facilities(
            settings.mode(),
            new Proxies(settings.proxies(), mistakes),
            platform.observers(),
            platform.current(),
            exchange -> new ContractHrefs(byType, () -> Viewpoint.of(exchange, urlDefaults)),
            new Includes(),
            settings.limits().asyncTimeout());
    ErrorFormats errors = new ErrorFormats(drafts, platform.beans(), binding, mistakes);
    ActionAssembler assembler = new ActionAssembler(binding, errors, settings, facilities);
    Map<EndpointModel, PathPattern> prefixes = new LinkedHashMap<>();
    for (EndpointDraft draft : drafts) {
      EndpointModel endpoint = new DeclaredEndpoint(draft, assembler::assemble);
      prefixes.put(endpoint, draft.prefix());
      byType.putIfAbsent(endpoint.type(), endpoint);
    }
    Contract contract =
        new DeclaredContract(List.copyOf(prefixes.keySet()), contributions.decorators);
    RouteClashes.report(List.copyOf(assembler.pipelines().keySet()), mistakes);
    checkDefaultVersions(contract);
    checkApplications();
    Cors cors = new Cors(settings.cors(), mistakes);
    Router router =
        new Router(
            assembler.routeEntries(contract.versions()),
            prefixes,
            cors,
            settings.limits().pathLength());
    facilities.includes().use(router, assembler.pipelines());
    Viewpoint outside = Viewpoint.outside(baseUrl());
    Hrefs hrefs =
        new ContractHrefs(
            byType,
            () -> {
              ActiveExchange exchange = platform.current().find();
              return exchange == null ? outside : Viewpoint.of(exchange, urlDefaults);
            });
    Map<EndpointModel, ErrorFormat> errorFormats =
        contract.endpoints().stream().collect(Collectors.toMap(endpoint -> endpoint, errors::of));
    return new Deployment(
        contract,
        settings,
        router,
        cors,
        hrefs,
        facilities,
        Map.copyOf(assembler.pipelines()),
        errorFormats,
        errors.standard(),
        List.copyOf(contributions.gates));
  }

  private Optional<URI> baseUrl() {
    Optional<URI> usable =
        settings.baseUrl().filter(url -> url.isAbsolute() && url.getRawAuthority() != null);
    if (usable.isEmpty() && settings.baseUrl().isPresent()) {
      mistakes.add(
          "praxee.base-url",
          "it has no protocol and host. Write one like https://api.example.org/shop.");
    }
    return usable;
  }

  private void checkDefaultVersions(Contract contract) {
    List<String> versions = contract.versions();
    for (EndpointModel endpoint : contract.endpoints()) {
      endpoint
          .api()
          .defaultVersion()
          .filter(version -> !versions.isEmpty() && !versions.contains(version))
          .ifPresent(
              version ->
                  mistakes.add(
                      "@Api",
                      "no endpoint serves the default version \""
                          + version
                          + "\". Use one of "
                          + String.join(", ", versions)
                          + "."));
    }
  }

  private void checkApplications() {
    for (String name : settings.applications()) {
      if (platform.loader().getResource(name.replace('.', '/') + ".class") == null) {
        mistakes.add(
            "praxee.applications",
            "there is no class "
                + name
                + ". Name each Application class in full, with a $ before a nested one.");
      }
    }
  }
}
