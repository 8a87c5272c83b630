package io.praxee.core.internal.query;

import io.praxee.core.internal.binding.write.Privileges;
import io.praxee.query.AttributePath;
import io.praxee.query.Fields;
import io.praxee.schema.Attribute;
import io.praxee.schema.Shape;
import java.util.HashMap;
import java.util.Map;

/** Combines and measures {@link Fields}. */
final class Selections {
  static final Fields NONE = new Fields(Map.of());

  private Selections() {}

  static Fields union(Fields one, Fields other) {
    if (one.attributes().isEmpty() || other.attributes().isEmpty()) {
      return one.attributes().isEmpty() ? other : one;
    }
    Map<String, Fields> both = new HashMap<>(one.attributes());
    other.attributes().forEach((name, inner) -> both.merge(name, inner, Selections::union));
    return new Fields(both);
  }

  static Fields of(AttributePath path) {
    Fields fields = NONE;
    for (int i = path.steps().size() - 1; i >= 0; i--) {
      fields = new Fields(Map.of(path.steps().get(i).name(), fields));
    }
    return fields;
  }

  static int size(Fields fields) {
    int size = 0;
    for (Fields inner : fields.attributes().values()) {
      size += 1 + size(inner);
    }
    return size;
  }

  /** Returns the selection without the attributes that the caller may not see. */
  static Fields visible(Fields fields, Shape.Struct struct, Privileges privileges) {
    Map<String, Fields> kept = new HashMap<>();
    for (Attribute attribute : struct.attributes()) {
      Fields inner = fields.attributes().get(attribute.name());
      if (inner != null && privileges.allow(Privileges.neededFor(attribute))) {
        Shape.Struct object = Attributes.objectIn(attribute);
        kept.put(attribute.name(), object == null ? inner : visible(inner, object, privileges));
      }
    }
    return new Fields(kept);
  }
}
