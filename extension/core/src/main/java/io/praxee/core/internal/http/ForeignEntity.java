package io.praxee.core.internal.http;

/** A body that the server's own writers encode. */
public record ForeignEntity(Object value) {}
