package io.praxee.schema;

import io.praxee.Doc;
import io.praxee.ReadOnly;
import java.lang.annotation.Annotation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named member of a {@link Shape.Struct}. */
public interface Attribute {
  /** Returns its name on the wire. */
  String name();

  /** Returns the name of the record component or bean property. */
  String javaName();

  /** Returns what it may hold. */
  Schema schema();

  /** Tells whether input must have it, unless it is {@link #readOnly()}. */
  boolean required();

  /** Tells whether input ignores it: it is {@link ReadOnly}, or a bean cannot set it. */
  boolean readOnly();

  /** Tells whether replies leave it out, as a bean has no getter for it. */
  boolean writeOnly();

  /** Tells whether replies write it when it is null. Otherwise they leave it out. */
  boolean writesNull();

  /** Returns its {@link Doc}, or empty text. */
  String description();

  /** Returns an annotation of its own, or else one that it inherits from a representation. */
  <A extends Annotation> Optional<A> annotation(Class<A> type);

  /** Reads it from a value of its struct's type. An empty {@code Optional} is null. */
  @Nullable Object valueIn(Object owner);
}
