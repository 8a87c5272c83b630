package io.praxee.model;

import io.praxee.Doc;
import io.praxee.In;
import io.praxee.schema.Schema;
import java.lang.annotation.Annotation;
import java.util.Optional;

/** A capture, query parameter or header of an action. */
public interface ParameterModel {
  /** Returns its name on the wire. */
  String name();

  /** Returns where it is read. One that only some routes capture is in the query on the others. */
  In in();

  /** Returns its shape. */
  Schema schema();

  /** Tells whether a request must have it. */
  boolean required();

  /** Returns its {@link Doc}, or empty text. */
  String description();

  /** Returns an annotation of the method's parameter, or of the record's component. */
  <A extends Annotation> Optional<A> annotation(Class<A> type);
}
