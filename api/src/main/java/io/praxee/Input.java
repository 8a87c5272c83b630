package io.praxee;

/** Values that no record describes. */
public interface Input {}
