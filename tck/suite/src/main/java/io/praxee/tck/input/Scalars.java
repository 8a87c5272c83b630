package io.praxee.tck.input;

import io.praxee.Endpoint;
import io.praxee.Header;
import io.praxee.Params;
import io.praxee.Payload;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.bind.annotation.JsonbProperty;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Echoes single values from a query, a body or a header. */
@Endpoint
public interface Scalars {
  enum State {
    @JsonbProperty("draft")
    DRAFT,
    @JsonbProperty("live")
    LIVE
  }

  record Values(
      @Nullable Integer year,
      @Nullable Long id,
      @Nullable BigDecimal price,
      @Nullable Double weight,
      @Nullable Boolean paid,
      @Nullable String text,
      @Nullable State state,
      @Nullable UUID owner,
      @Nullable Instant at,
      @Nullable OffsetDateTime zoned,
      @Nullable LocalDateTime local,
      @Nullable LocalDate day,
      @Nullable LocalTime time,
      @Nullable Duration lasts,
      @Nullable Isbn isbn) {}

  @Route("GET /")
  Values fromQuery(@Params Values values);

  @Route("POST /")
  Values fromBody(@Payload Values values);

  @Route("GET /header")
  int fromHeader(@Header("Year") int year);

  @ApplicationScoped
  class Controller implements Scalars {
    @Override
    public Values fromQuery(Values values) {
      return values;
    }

    @Override
    public Values fromBody(Values values) {
      return values;
    }

    @Override
    public int fromHeader(int year) {
      return year;
    }
  }
}
