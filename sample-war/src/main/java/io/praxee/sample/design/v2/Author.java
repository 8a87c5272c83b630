package io.praxee.sample.design.v2;

import io.praxee.Doc;
import org.jspecify.annotations.Nullable;

@Doc("Whoever wrote an article or a comment.")
public record Author(String username, @Nullable String bio) {}
