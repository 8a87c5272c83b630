package io.praxee.openapi.internal.document;

import io.praxee.Privileged;
import io.praxee.schema.Attribute;

/** Who writes a value, which decides what its objects must and may hold. */
enum Direction {
  /** The client, and unknown attributes are refused. */
  INPUT,
  /** The client, and unknown attributes are ignored. */
  OPEN_INPUT,
  /** The client, in a merge patch: nothing is required, and null removes. */
  MERGE_PATCH,
  /** The server. */
  OUTPUT;

  boolean isInput() {
    return this != OUTPUT;
  }

  boolean carries(Attribute attribute) {
    return isInput() ? !attribute.readOnly() : !attribute.writeOnly();
  }

  boolean requires(Attribute attribute) {
    return this != MERGE_PATCH
        && carries(attribute)
        && (isInput()
            ? attribute.required()
            : attribute.annotation(Privileged.class).isEmpty()
                && (!attribute.schema().nullable() || attribute.writesNull()));
  }
}
