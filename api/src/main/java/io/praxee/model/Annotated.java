package io.praxee.model;

import io.praxee.Key;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;

/** A part of the contract that carries annotations and plugins' metadata. */
public interface Annotated {
  /**
   * Returns the nearest annotation of a type: on the action, the endpoint or its package, directly
   * or through a trait.
   */
  <A extends Annotation> Optional<A> annotation(Class<A> type);

  /** Returns every annotation of a type in those places, the nearest first. */
  <A extends Annotation> List<A> annotations(Class<A> type);

  /** Returns a value that a plugin attached. An action also has those of its endpoint. */
  <T> Optional<T> get(Key<T> key);
}
