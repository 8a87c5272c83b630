package io.praxee.web.internal.session;

import io.praxee.web.Flash;
import io.praxee.web.internal.text.JsonValues;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The injectable flash. */
public final class CurrentFlash implements Flash {
  private final Supplier<RequestFlash> flash;
  private final JsonValues json;

  public CurrentFlash(Supplier<RequestFlash> flash, JsonValues json) {
    this.flash = flash;
    this.json = json;
  }

  @Override
  public <T> Optional<T> get(String key, Class<T> type) {
    return json.as(flash.get().visible().get(key), type);
  }

  @Override
  public Map<String, String> messages() {
    Map<String, String> messages = new LinkedHashMap<>();
    flash
        .get()
        .visible()
        .forEach(
            (key, value) -> {
              if (value instanceof JsonString text) {
                messages.put(key, text.getString());
              }
            });
    return Collections.unmodifiableMap(messages);
  }

  @Override
  public void put(String key, Object value) {
    flash.get().carry(Map.of(key, json.of(value)));
  }

  @Override
  public void now(String key, Object value) {
    flash.get().now(key, json.of(value));
  }

  @Override
  public void keep() {
    flash.get().carry(new LinkedHashMap<>(flash.get().visible()));
  }

  @Override
  public void keep(String key) {
    JsonValue value = flash.get().visible().get(key);
    if (value != null) {
      flash.get().carry(Map.of(key, value));
    }
  }
}
