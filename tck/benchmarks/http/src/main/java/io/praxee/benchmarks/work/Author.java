package io.praxee.benchmarks.work;

/** Who wrote a post. */
public record Author(long id, String name) {}
