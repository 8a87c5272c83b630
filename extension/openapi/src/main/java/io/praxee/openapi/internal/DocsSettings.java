package io.praxee.openapi.internal;

import io.praxee.Default;
import io.praxee.Doc;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import java.util.Optional;

/** The settings below {@code praxee.docs}. */
public record DocsSettings(
    @Doc("Where the browser and the documents are served.")
        @Default("/docs")
        @Pattern(regexp = "(/[A-Za-z0-9._~-]+)+/?", message = "expected a path such as /api-docs")
        String path,
    @Doc(
            "Whether stages, callbacks and the routing table are shown; by default in development mode.")
        Optional<Boolean> internals,
    @Doc("The application's scripts, styles, assets and templates, as class-path resources.")
        List<String> files,
    @Doc("What precedes the paths in the server's own document; by default the `@ApplicationPath`.")
        Optional<String> applicationPath) {}
