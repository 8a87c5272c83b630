package io.praxee.benchmarks.work;

import java.time.Instant;
import java.util.List;

/** About 260 bytes of JSON. */
public record Post(
    long id, String title, String text, List<String> tags, Author author, Instant publishedAt) {}
