package io.praxee.schema;

/** The shape of a value on the wire. */
public interface Schema {}
