package io.praxee.core.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.core.internal.binding.Bench;
import io.praxee.query.SortKey;
import io.praxee.schema.Shape;
import jakarta.json.bind.annotation.JsonbDateFormat;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("rule:cursor-format")
class CursorsTest {
  /** Clients keep cursors across releases, so this sample must never change. */
  private static final String VERSION_1 =
      "AY6BNY0AAAAEYSzDqf____8AAAAeMjAyNC0wMy0wMlQxNDozMDowMC4xMjM0NTY3ODlaAAAACjIwMjQtMDMtMDIAAAAEMS41MAAAAARQQUlEAAAAJDAwMDAwMDAwLTAwMDAtMDAwMS0wMDAwLTAwMDAwMDAwMDAwMgAAAAR0cnVlAAAAATc";

  record Row(
      String text,
      @Nullable String none,
      @JsonbDateFormat("yyyy-MM-dd'T'HH:mmXXX") Instant at,
      LocalDate day,
      BigDecimal price,
      Grammars.State state,
      UUID code,
      boolean flag,
      long id) {}

  private final Row row =
      new Row(
          "a,é",
          null,
          Instant.parse("2024-03-02T14:30:00.123456789Z"),
          LocalDate.parse("2024-03-02"),
          new BigDecimal("1.50"),
          Grammars.State.PAID,
          new UUID(1, 2),
          true,
          7);
  private final Shape.Struct shape =
      (Shape.Struct) new Bench().binding.writer(Row.class).schema().shape();
  private final List<SortKey> order =
      Stream.of("text", "none", "at", "day", "price", "state", "code", "flag", "id")
          .map(
              name ->
                  new SortKey(
                      Objects.requireNonNull(Attributes.path(shape, name)), name.equals("none")))
          .toList();

  @Test
  void theKeptSampleIsWhatIsWritten() {
    assertThat(Cursors.of(row, order)).isEqualTo(VERSION_1);
  }

  @Test
  void theKeptSampleIsReadExactlyThoughRepliesRoundItsMoment() {
    assertThat(Cursors.read(VERSION_1, order, 0))
        .containsExactly(
            "a,é", null, row.at(), row.day(), row.price(), row.state(), row.code(), true, 7L);
  }
}
