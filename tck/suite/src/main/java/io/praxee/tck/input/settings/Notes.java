package io.praxee.tck.input.settings;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.IgnoreUnknownAttributes;
import io.praxee.Payload;
import io.praxee.RefuseUnknownParams;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Echoes a note. */
@Endpoint
public interface Notes {
  record Note(@Nullable Instant at, @Nullable Object data, @Default("[]") List<Integer> sizes) {}

  @Route("POST /")
  Note create(@Payload Note note);

  @Route("POST /usual")
  @IgnoreUnknownAttributes(false)
  @RefuseUnknownParams(false)
  Note usual(@Payload Note note);

  @ApplicationScoped
  class Controller implements Notes {
    @Override
    public Note create(Note note) {
      return note;
    }

    @Override
    public Note usual(Note note) {
      return note;
    }
  }
}
