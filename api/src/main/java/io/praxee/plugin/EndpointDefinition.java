package io.praxee.plugin;

import io.praxee.Key;
import io.praxee.model.Annotated;

/** An endpoint while plugins can still change it. */
public interface EndpointDefinition extends Annotated {
  /** Returns the interface. */
  Class<?> type();

  /** Returns the class that implements it. */
  Class<?> controller();

  /** Tells whether a plugin added it, rather than the application. */
  boolean addedByPlugin();

  /** Attaches a value, which the model returns. */
  <T> void put(Key<T> key, T value);

  /** Fails the deployment with a message that is prefixed with the endpoint's name. */
  void mistake(String message);
}
