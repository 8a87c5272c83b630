package io.praxee.core.internal.binding.schema;

import io.praxee.schema.Shape;

/** An upload. */
public record FileShape() implements Shape.File {}
