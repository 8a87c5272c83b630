package io.praxee.core.internal.binding.schema;

import io.praxee.Doc;
import io.praxee.ReadOnly;
import io.praxee.schema.Attribute;
import jakarta.json.bind.annotation.JsonbNillable;
import jakarta.json.bind.annotation.JsonbProperty;
import java.lang.annotation.Annotation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An attribute of a struct.
 *
 * @param inheritedFrom the representation's property of the same name
 */
public record Member(
    String name,
    Slot schema,
    Property property,
    @Nullable Property inheritedFrom,
    boolean sameTypeAsInherited)
    implements Attribute {
  @Override
  public String javaName() {
    return property.name();
  }

  @Override
  public boolean required() {
    return schema.required();
  }

  @Override
  public boolean readOnly() {
    return !property.isSettable() || property.type().annotation(ReadOnly.class).isPresent();
  }

  @Override
  public boolean writeOnly() {
    return property.getter() == null;
  }

  @Override
  @SuppressWarnings("deprecation") // JSON-B still honours JsonbProperty.nillable.
  public boolean writesNull() {
    return annotation(JsonbProperty.class).filter(JsonbProperty::nillable).isPresent()
        || annotation(JsonbNillable.class).filter(JsonbNillable::value).isPresent();
  }

  @Override
  public String description() {
    return annotation(Doc.class).map(Doc::value).orElse("");
  }

  @Override
  public <A extends Annotation> Optional<A> annotation(Class<A> type) {
    return schema.type().annotation(type);
  }

  @Override
  public @Nullable Object valueIn(Object owner) {
    return schema.wrapper().unwrap(property.get(owner));
  }
}
