package io.praxee.benchmarks.work;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;

/** The payload of a new post. */
public record NewPost(
    @NotBlank @Size(max = 200) String title,
    @NotBlank String text,
    @NotNull @Size(max = 5) List<String> tags) {}
