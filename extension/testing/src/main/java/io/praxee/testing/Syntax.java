package io.praxee.testing;

import io.praxee.schema.Shape;

/** How a value travels, which decides what can be sent and what is invalid. */
enum Syntax {
  JSON,
  /** JSON in which anything may be left out, and a null removes. */
  MERGE_PATCH,
  /** A form, XML or a raw body: there is no null, and a blank is nothing. */
  FORM,
  /** A query, or a header or a capture, for which servers have little room. */
  ADDRESS;

  boolean isJson() {
    return this == JSON || this == MERGE_PATCH;
  }

  /** Returns the most characters, bytes or items to try. */
  int mostOf(Shape shape) {
    if (shape instanceof Shape.Scalar || shape instanceof Shape.File) {
      return this == ADDRESS ? 1_000 : 1_000_000;
    }
    return this == ADDRESS ? 30 : this == FORM ? 200 : 1_000;
  }
}
