package io.praxee.core.internal.boot;

import io.praxee.Converter;
import io.praxee.Endpoint;
import io.praxee.Format;
import io.praxee.Mode;
import io.praxee.core.internal.contract.ActionDraft;
import io.praxee.core.internal.store.ChosenStore;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.model.Contract;
import io.praxee.plugin.ActionDefinition;
import io.praxee.plugin.DocsDecorator;
import io.praxee.plugin.EndpointDefinition;
import io.praxee.plugin.Gate;
import io.praxee.plugin.Keys;
import io.praxee.plugin.NeedsPlugin;
import io.praxee.plugin.Setup;
import io.praxee.plugin.Store;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What plugins have added to the application, in their order. */
public final class Contributions {
  record AddedEndpoint(Class<?> type, Object controller, String prefix) {}

  final List<Consumer<EndpointDefinition>> endpointVisitors = new ArrayList<>();
  final List<Consumer<ActionDefinition>> actionVisitors = new ArrayList<>();
  final List<AddedEndpoint> endpoints = new ArrayList<>();
  final List<Gate> gates = new ArrayList<>();
  final List<Format> formats = new ArrayList<>();
  final Map<Class<?>, Converter<?>> converters = new LinkedHashMap<>();
  final List<DocsDecorator> decorators = new ArrayList<>();
  final List<Consumer<Contract>> listeners = new ArrayList<>();

  private final Mode mode;
  private final Keys keys;
  private final Mistakes mistakes;
  private final Set<String> plugins = new HashSet<>();

  private final ChosenStore store;
  private boolean closed;

  public Contributions(Mode mode, Keys keys, ChosenStore store, Mistakes mistakes) {
    this.store = store;
    this.mode = mode;
    this.keys = keys;
    this.mistakes = mistakes;
  }

  /** Returns what one use of a plugin adds through. */
  public Setup setupFor(String key) {
    plugins.add(key);
    return new PluginSetup(key);
  }

  /** Reports the annotations of an action that no plugin in use would act on. */
  void reportMissingPlugins(ActionDraft action) {
    for (Annotation annotation : action.scope().all()) {
      NeedsPlugin needed = annotation.annotationType().getAnnotation(NeedsPlugin.class);
      if (needed != null && !plugins.contains(needed.value())) {
        action.mistake(
            "@"
                + annotation.annotationType().getSimpleName()
                + " does nothing without the plugin "
                + needed.value()
                + ". Add its module, such as praxee-"
                + needed.value()
                + ", and leave praxee."
                + needed.value()
                + ".enabled on.");
      }
    }
  }

  void close() {
    closed = true;
  }

  private final class PluginSetup implements Setup {
    private final String key;

    PluginSetup(String key) {
      this.key = key;
    }

    @Override
    public String key() {
      return key;
    }

    @Override
    public Mode mode() {
      return mode;
    }

    @Override
    public void eachEndpoint(Consumer<EndpointDefinition> visitor) {
      add(endpointVisitors, visitor);
    }

    @Override
    public void eachAction(Consumer<ActionDefinition> visitor) {
      add(actionVisitors, visitor);
    }

    @Override
    public <E> void addEndpoint(Class<E> endpoint, E controller, String prefix) {
      if (endpoint.isInterface() && endpoint.isAnnotationPresent(Endpoint.class)) {
        add(endpoints, new AddedEndpoint(endpoint, controller, prefix));
      } else {
        mistake(
            "it adds "
                + endpoint.getSimpleName()
                + ", which is no endpoint. Pass an interface that has @Endpoint.");
      }
    }

    @Override
    public void addGate(Gate gate) {
      add(gates, gate);
    }

    @Override
    public Keys keys() {
      return keys;
    }

    @Override
    public void addFormat(Format format) {
      add(formats, format);
    }

    @Override
    public <T> void addConverter(Class<T> type, Converter<T> converter) {
      checkOpen();
      converters.put(type, converter);
    }

    @Override
    public Store store() {
      return store;
    }

    @Override
    public void replaceStore(Store replacement) {
      checkOpen();
      if (!store.replaceWith(replacement)) {
        mistake("another plugin has replaced the store already. Switch one of them off.");
      }
    }

    @Override
    public void decorateDocs(DocsDecorator decorator) {
      add(decorators, decorator);
    }

    @Override
    public void onContract(Consumer<Contract> listener) {
      add(listeners, listener);
    }

    @Override
    public void mistake(String message) {
      mistakes.add("Plugin " + key, message);
    }

    private <T> void add(List<T> list, T item) {
      checkOpen();
      list.add(item);
    }

    private void checkOpen() {
      if (closed) {
        throw new IllegalStateException(
            "The plugin " + key + " can add to the application only during its setup.");
      }
    }
  }
}
