package io.praxee.plugin;

import io.praxee.Converter;
import io.praxee.Format;
import io.praxee.Mode;
import io.praxee.model.Contract;
import java.util.function.Consumer;

/** What a plugin may add to the application. It is valid during the plugin's {@code setup} only. */
public interface Setup {
  /** Returns the key under which this use of the plugin is configured. */
  String key();

  /** Returns the application's mode. */
  Mode mode();

  /** Visits every endpoint, once all plugins are set up and before its actions are visited. */
  void eachEndpoint(Consumer<EndpointDefinition> visitor);

  /**
   * Visits every action, once all plugins are set up.
   *
   * <pre>{@code
   * setup.eachAction(action -> {
   *   if (action.annotation(Members.class).isPresent()) {
   *     action.addResponse(401, "The caller is no member.");
   *     action.before(Stage.VALIDATE, "members", exchange -> isMember(exchange) ? null : Reply.unauthorized());
   *   }
   * });
   * }</pre>
   */
  void eachAction(Consumer<ActionDefinition> visitor);

  /**
   * Serves an endpoint with an object that is not itself a controller bean. Where the application
   * has a route or a resource on the same path, the application's wins. Application-wide callbacks
   * do not apply to it.
   *
   * <p>Mark the interface {@code @Vetoed}. Otherwise, whenever the plugin is off, it counts as an
   * endpoint of the application that lacks a controller.
   *
   * @param prefix the path in place of the endpoint's own prefix
   */
  <E> void addEndpoint(Class<E> endpoint, E controller, String prefix);

  /** Adds a format, as a {@link Format} bean does. */
  void addFormat(Format format);

  /** Adds a type for parameters and attributes, as a {@link Converter} bean does. */
  <T> void addConverter(Class<T> type, Converter<T> converter);

  /** Returns the store that the application's nodes share. Keep it, and use it during requests. */
  Store store();

  /** Keeps the shared state somewhere else than in this node's memory. Only one plugin may. */
  void replaceStore(Store store);

  /** Changes the OpenAPI documents, if the application has any. */
  void decorateDocs(DocsDecorator decorator);

  /** Adds a gate, which sees every request before it is routed and when its response is ready. */
  void addGate(Gate gate);

  /** Returns the source of the application's keys. */
  Keys keys();

  /** Receives the finished contract before the first request. It may still report a mistake. */
  void onContract(Consumer<Contract> listener);

  /** Fails the deployment, together with all other mistakes. Give the cause and the remedy. */
  void mistake(String message);
}
