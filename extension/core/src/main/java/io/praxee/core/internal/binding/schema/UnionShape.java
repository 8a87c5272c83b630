package io.praxee.core.internal.binding.schema;

import io.praxee.Doc;
import io.praxee.schema.Shape;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A sealed type. It is compared by identity, and gets its variants after it is made. */
public final class UnionShape implements Shape.Union {
  private final TypeUse type;
  private final String discriminator;
  private final Map<String, StructShape> variants = new LinkedHashMap<>();

  UnionShape(TypeUse type, String discriminator) {
    this.type = type;
    this.discriminator = discriminator;
  }

  /** Tells whether the name was still free. */
  boolean add(String name, StructShape variant) {
    return variants.putIfAbsent(name, variant) == null;
  }

  public Map<String, StructShape> structs() {
    return Collections.unmodifiableMap(variants);
  }

  @Override
  public Class<?> type() {
    return type.raw();
  }

  @Override
  public String name() {
    return type.name();
  }

  @Override
  public String description() {
    return Optional.ofNullable(type().getAnnotation(Doc.class)).map(Doc::value).orElse("");
  }

  @Override
  public String discriminator() {
    return discriminator;
  }

  @Override
  public Map<String, Struct> variants() {
    return Collections.unmodifiableMap(variants);
  }

  @Override
  public String toString() {
    return name();
  }
}
