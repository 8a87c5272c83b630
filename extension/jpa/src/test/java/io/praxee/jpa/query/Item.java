package io.praxee.jpa.query;

import io.praxee.Fieldset;
import jakarta.json.bind.annotation.JsonbProperty;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Fieldset("id,name")
public record Item(
    long id,
    String name,
    Optional<String> note,
    @JsonbProperty("in_stock") long stock,
    @Nullable Double weight,
    @Nullable BigDecimal price,
    @Nullable Boolean fragile,
    @Nullable Grade grade,
    Grade packing,
    @Nullable LocalDate made,
    LocalDateTime checked,
    @Nullable Instant sold,
    UUID code,
    @Nullable Box box,
    @Nullable Owner owner,
    @Nullable String city,
    @Nullable Long ownerId,
    List<Long> siblings,
    @Nullable Item model,
    List<String> tags,
    List<Box> crates,
    List<String> labels,
    List<Part> parts,
    int tagCount,
    @Nullable Integer largestPart,
    boolean soldOut,
    String summary) {

  /** Declared in an order that is not that of the names. */
  public enum Grade {
    LOW,
    HIGH,
    BEST,
    I,
    H,
    G,
    F,
    E,
    D,
    C,
    B,
    A
  }

  public record Box(int width, @Nullable Integer height) {}

  @Fieldset("name")
  public record Owner(long id, String name, @Nullable String city, List<Item> items) {}

  public record Part(long id, int amount, @Nullable String colour) {}
}
