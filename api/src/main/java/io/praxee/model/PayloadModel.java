package io.praxee.model;

import io.praxee.Patch;
import io.praxee.schema.Schema;
import java.util.List;
import java.util.Optional;

/** The body that an action takes. */
public interface PayloadModel {
  /** Returns its shape. */
  Schema schema();

  /** Tells whether a request must have it. */
  boolean required();

  /** Returns the media types that it may come in. */
  List<String> mediaTypes();

  /** Returns the key that it may be wrapped in. */
  Optional<String> root();

  /** Tells whether attributes that its schema lacks are ignored. Otherwise they are refused. */
  boolean ignoresUnknownAttributes();

  /** Tells whether it is a {@link Patch}, whose schema is that of the value which it changes. */
  boolean isPatch();
}
