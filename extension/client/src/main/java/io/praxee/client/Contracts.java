package io.praxee.client;

import io.praxee.Converter;
import io.praxee.Endpoint;
import io.praxee.client.internal.ClientSettings;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.binding.Binding;
import io.praxee.core.internal.binding.Bindings;
import io.praxee.core.internal.contract.DeclaredEndpoint;
import io.praxee.core.internal.contract.EndpointDraft;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.model.EndpointModel;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads each endpoint once, with the code that reads it on the server. */
final class Contracts {
  record RemoteEndpoint(EndpointModel model, Map<String, RemoteAction> actions) {}

  private final Map<Class<?>, Converter<?>> converters;
  private final Map<Class<?>, RemoteEndpoint> endpoints = new HashMap<>();
  private @Nullable Binding byClass;
  private @Nullable Jsonb jsonb;

  Contracts(Map<Class<?>, Converter<?>> converters) {
    this.converters = converters;
  }

  Contracts with(Class<?> type, Converter<?> converter) {
    Map<Class<?>, Converter<?>> more = new LinkedHashMap<>(converters);
    more.put(type, converter);
    return new Contracts(more);
  }

  synchronized RemoteEndpoint endpoint(Class<?> type) {
    return endpoints.computeIfAbsent(type, this::read);
  }

  /** Returns the binding for classes that are known only from a value or a caller. */
  synchronized Binding binding() {
    if (byClass == null) {
      byClass = newBinding(new Mistakes());
    }
    return byClass;
  }

  /** It is made late, as few contracts need an implementation on the class path. */
  synchronized Jsonb jsonb() {
    if (jsonb == null) {
      jsonb = JsonbBuilder.create();
    }
    return jsonb;
  }

  private RemoteEndpoint read(Class<?> type) {
    if (!type.isInterface() || !type.isAnnotationPresent(Endpoint.class)) {
      throw new IllegalArgumentException(type.getName() + " is no interface with @Endpoint.");
    }
    Mistakes mistakes = new Mistakes();
    Binding binding = newBinding(mistakes);
    Map<String, RemoteAction> actions = new HashMap<>();
    EndpointModel model =
        new DeclaredEndpoint(
            new EndpointDraft(type, BeanRef.of(new Object()), null, mistakes),
            (endpoint, draft) -> {
              RemoteAction action = RemoteAction.of(endpoint, draft, binding);
              actions.put(draft.name(), action);
              return action.model();
            });
    if (!mistakes.all().isEmpty()) {
      throw new IllegalArgumentException(
          "No client can be made of "
              + type.getName()
              + ". If the server has a Converter for a type, the client needs it too.\n"
              + String.join("\n", mistakes.all()));
    }
    return new RemoteEndpoint(model, actions);
  }

  private Binding newBinding(Mistakes mistakes) {
    return Bindings.create(
        ClientSettings.BINDING,
        converters,
        List.of(),
        () -> {
          throw new IllegalStateException("The client leaves validation to the server.");
        },
        this::jsonb,
        Contracts.class.getClassLoader(),
        mistakes);
  }
}
