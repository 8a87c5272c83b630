package io.praxee.core.internal.binding.schema;

import io.praxee.schema.Shape;

/** A map with scalar keys. */
public record MapShape(Class<?> type, Slot keys, Slot values) implements Shape.Dictionary {}
