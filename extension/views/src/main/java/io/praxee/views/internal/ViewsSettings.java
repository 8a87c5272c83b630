package io.praxee.views.internal;

import io.praxee.Default;
import io.praxee.Doc;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.Optional;

/** The settings below {@code praxee.views}. */
public record ViewsSettings(
    @Doc(
            "Folders below the templates' root to search, in order. The root is \".\", and comes last if it is not named.")
        List<String> paths,
    @Doc(
            "The language tags among which Accept-Language chooses. The first is the default; with none it is en-US.")
        List<String> locales,
    @Doc("The folder whose jte/ and resources/assets/ are watched in development.")
        @Default("src/main")
        String sources,
    @Doc("How deep templates may call each other.") @Default("100") @Positive int maxDepth,
    @Doc("How many different inline templates there may be.") @Default("100") @Min(0)
        int inlineTemplates,
    @Doc("How many characters the fragment cache holds; 0 turns it off.")
        @Default("16000000")
        @Min(0)
        long cacheSize,
    @Doc("Where the assets are served.")
        @Default("/assets")
        @Pattern(regexp = "(/[A-Za-z0-9._~-]+)+", message = "expected a path such as /static")
        String assetPath,
    @Doc("What precedes the assets' paths, such as https://cdn.example.org.")
        Optional<
                @Pattern(
                    regexp = "(https?:)?//[^/?#]+(/[^/?#]+)*",
                    message = "expected a URL such as https://cdn.example.org")
                String>
            assetHost,
    @Doc("The elements that sanitize keeps, in place of the usual ones.")
        List<String> sanitizedTags,
    @Doc("The attributes that sanitize keeps, in place of the usual ones.")
        List<String> sanitizedAttributes) {}
