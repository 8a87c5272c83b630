package io.praxee.core.internal.binding.read;

import io.praxee.core.internal.binding.tree.Source;

/** Reads the values of one shape. */
interface Decoder {
  /**
   * Takes the source's value, which is not null, and returns it converted, or an {@link Outcome}.
   */
  Object read(Source.Kind kind, Source source, Reading reading);

  /** Tells whether a blank may be the last value of a repeated key that still has others. */
  default boolean readsRepeatedKeys() {
    return false;
  }
}
