package io.praxee.model;

import io.praxee.schema.Schema;
import java.util.List;
import java.util.Optional;

/** A response that an action can give. */
public interface ResponseModel {
  /** Returns the status. */
  int status();

  /** Returns its description, by default the status's phrase. */
  String description();

  /** Returns the shape of its body; empty for no body, or for bytes. */
  Optional<Schema> schema();

  /** Returns the media types of its body, the preferred one first; empty for no body. */
  List<String> mediaTypes();

  /** Returns its headers. */
  List<ResponseHeader> headers();
}
