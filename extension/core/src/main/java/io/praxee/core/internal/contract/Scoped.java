package io.praxee.core.internal.contract;

import io.praxee.Key;
import io.praxee.model.Annotated;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;

/** A part of the contract that answers for its annotations from a scope. */
public interface Scoped extends Annotated {
  AnnotationScope scope();

  @Override
  default <A extends Annotation> Optional<A> annotation(Class<A> type) {
    return scope().annotation(type);
  }

  @Override
  default <A extends Annotation> List<A> annotations(Class<A> type) {
    return scope().annotations(type);
  }

  @Override
  default <T> Optional<T> get(Key<T> key) {
    return scope().get(key);
  }
}
