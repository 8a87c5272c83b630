package io.praxee.model;

import io.praxee.schema.Schema;
import java.util.List;

/** The body that an action takes. */
public interface PayloadModel {
  /** Returns its shape. */
  Schema schema();

  /** Tells whether a request must have it. */
  boolean required();

  /** Returns the media types that it may come in. */
  List<String> mediaTypes();
}
