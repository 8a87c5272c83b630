package io.praxee.sample.app.store;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Stores a moment as a number, since Jakarta Persistence 3.1 has no {@code Instant}. */
@Converter(autoApply = true)
public class EpochMillis implements AttributeConverter<Instant, Long> {
  @Override
  public @Nullable Long convertToDatabaseColumn(@Nullable Instant moment) {
    return moment == null ? null : moment.toEpochMilli();
  }

  @Override
  public @Nullable Instant convertToEntityAttribute(@Nullable Long millis) {
    return millis == null ? null : Instant.ofEpochMilli(millis);
  }

  /** The present, as it will be read back. */
  static Instant now() {
    return Instant.ofEpochMilli(System.currentTimeMillis());
  }

  /** The present, but in any case later than that. */
  static Instant after(Instant last) {
    return Instant.ofEpochMilli(Math.max(System.currentTimeMillis(), last.toEpochMilli() + 1));
  }
}
