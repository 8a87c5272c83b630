package io.praxee.openapi.internal.tree;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonGenerator;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Trees as JSON. */
public final class JsonText {
  private JsonText() {}

  public static String write(Object tree) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out =
        Json.createGeneratorFactory(Map.of(JsonGenerator.PRETTY_PRINTING, true))
            .createGenerator(text)) {
      write(tree, out);
    }
    return text.toString().strip() + "\n";
  }

  public static @Nullable Object read(String text) {
    try (JsonReader reader = Json.createReader(new StringReader(text))) {
      return tree(reader.readValue());
    }
  }

  public static @Nullable Object tree(JsonValue value) {
    if (value instanceof JsonObject object) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      object.forEach((name, member) -> members.put(name, tree(member)));
      return members;
    }
    if (value instanceof JsonArray array) {
      List<@Nullable Object> items = new ArrayList<>();
      array.forEach(item -> items.add(tree(item)));
      return items;
    }
    if (value instanceof JsonString string) {
      return string.getString();
    }
    if (value instanceof JsonNumber number) {
      return number.bigDecimalValue();
    }
    JsonValue.ValueType type = value.getValueType();
    return type == JsonValue.ValueType.NULL
        ? null
        : Boolean.valueOf(type == JsonValue.ValueType.TRUE);
  }

  private static void write(@Nullable Object value, JsonGenerator out) {
    if (value instanceof Map<?, ?> object) {
      out.writeStartObject();
      object.forEach((name, member) -> write(member, out.writeKey(String.valueOf(name))));
      out.writeEnd();
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      items.forEach(item -> write(item, out));
      out.writeEnd();
    } else if (value instanceof Number number) {
      out.write(new BigDecimal(number.toString()));
    } else if (value instanceof Boolean truth) {
      out.write(truth);
    } else if (value == null) {
      out.writeNull();
    } else {
      out.write(value.toString());
    }
  }
}
