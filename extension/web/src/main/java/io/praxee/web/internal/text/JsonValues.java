package io.praxee.web.internal.text;

import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.spi.JsonProvider;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts between an application's values and JSON. JSON-B starts when a value first needs it. */
public final class JsonValues {
  private final JsonProvider provider = JsonProvider.provider();
  private volatile @Nullable Jsonb jsonb;

  public JsonValue of(Object value) {
    return value instanceof String text
        ? provider.createValue(text)
        : parse(jsonb().toJson(Objects.requireNonNull(value, "value"))).orElseThrow();
  }

  /** Returns text as it is, and any other value as JSON. */
  public String textOf(Object value) {
    return value instanceof String text ? text : jsonb().toJson(value);
  }

  public JsonObject object(Map<String, JsonValue> members) {
    JsonObjectBuilder object = builder();
    members.forEach(object::add);
    return object.build();
  }

  public JsonObjectBuilder builder() {
    return provider.createObjectBuilder();
  }

  public Optional<JsonValue> parse(String json) {
    try (JsonReader reader = provider.createReader(new StringReader("[" + json + "]"))) {
      List<JsonValue> values = reader.readArray();
      return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    } catch (RuntimeException malformedOrTooDeep) {
      return Optional.empty();
    }
  }

  public Optional<JsonObject> parseObject(String json) {
    return parse(json).filter(JsonObject.class::isInstance).map(JsonValue::asJsonObject);
  }

  /** Is empty for a value that does not fit, such as one that an earlier release stored. */
  public <T> Optional<T> as(@Nullable JsonValue value, Class<T> type) {
    if (value == null || value.getValueType() == JsonValue.ValueType.NULL) {
      return Optional.empty();
    }
    if (type == String.class) {
      return value instanceof JsonStructure
          ? Optional.empty()
          : Optional.of(
              type.cast(value instanceof JsonString text ? text.getString() : value.toString()));
    }
    boolean truth = value.equals(JsonValue.TRUE) || value.equals(JsonValue.FALSE);
    if (!truth && (type == Boolean.class || type == boolean.class)) {
      // JSON-B would read any other word as false.
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(jsonb().fromJson(value.toString(), type));
    } catch (RuntimeException unfit) {
      return Optional.empty();
    }
  }

  private Jsonb jsonb() {
    Jsonb started = jsonb;
    return started != null ? started : start();
  }

  private synchronized Jsonb start() {
    Jsonb started = jsonb;
    if (started == null) {
      started = JsonbBuilder.create();
      jsonb = started;
    }
    return started;
  }

  public void close() {
    Jsonb started = jsonb;
    try {
      if (started != null) {
        started.close();
      }
    } catch (Exception e) {
      throw new IllegalStateException("JSON-B did not close.", e);
    }
  }
}
