package io.praxee.tck.semantics;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Patch;
import io.praxee.Payload;
import io.praxee.Preconditions;
import io.praxee.ReadOnly;
import io.praxee.Reads;
import io.praxee.Route;
import io.praxee.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Patches on an address that has no GET. Each applies to a fixed value, and answers with the
 * result.
 */
@Endpoint(prefix = "/prefs")
public interface Preferences {
  record Window(@ReadOnly long id, String title) {}

  record Prefs(
      @ReadOnly String owner,
      String theme,
      @Default("en") @Nullable String language,
      List<Window> windows) {}

  record Theme(String theme) {}

  @Route("PATCH /")
  default Theme plain(@Payload Theme theme) {
    return theme;
  }

  @Route("PATCH /mine")
  @Reads({"application/merge-patch+json", "application/json-patch+json", "application/json"})
  default Prefs mine(@Payload Patch<Prefs> changes) {
    return changes.applyTo(
        new Prefs("ana", "light", null, List.of(new Window(1, "Mail"), new Window(2, "Chat"))));
  }

  /** The query holds the JSON to patch. */
  @Route("PATCH /any")
  @Writes("application/json")
  Object any(String document, @Payload Patch<Object> changes);

  @Route("PUT /careless")
  default void overwrite(Preconditions neverChecked) {}

  @ApplicationScoped
  class Controller implements Preferences {
    private static final Jsonb JSON = JsonbBuilder.create();

    @Override
    public Object any(String document, Patch<Object> changes) {
      return List.of(changes.applyTo(JSON.fromJson(document, Object.class)));
    }
  }
}
