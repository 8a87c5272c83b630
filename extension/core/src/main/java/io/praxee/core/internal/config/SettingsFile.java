package io.praxee.core.internal.config;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** Flattens YAML, JSON or properties into keys. Scalars stay the text that was written. */
public final class SettingsFile {
  private final String source;
  private final Map<String, Value> values = new TreeMap<>();

  private SettingsFile(String source) {
    this.source = source;
  }

  /**
   * Returns the values of a file, with the prefix before each key.
   *
   * @throws IllegalArgumentException if it is malformed; the message quotes none of its text
   */
  public static Map<String, Value> read(String prefix, String name, InputStream in)
      throws IOException {
    String text =
        StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(in.readAllBytes())).toString();
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    SettingsFile file = new SettingsFile(name);
    if (name.endsWith(".properties")) {
      Properties properties = new Properties();
      properties.load(new StringReader(text));
      for (String key : properties.stringPropertyNames()) {
        file.put(prefix + "." + key, properties.getProperty(key));
      }
    } else if (name.endsWith(".yaml") || name.endsWith(".yml")) {
      file.readYaml(prefix, text);
    } else {
      throw new IllegalArgumentException("its name must end in .yaml, .yml or .properties");
    }
    return file.values;
  }

  static Map<String, Value> json(String key, String text, String source) {
    SettingsFile file = new SettingsFile(source);
    if (!text.equals("[]") && !text.equals("{}")) {
      try (JsonReader reader = Json.createReader(new StringReader(text))) {
        file.flatten(key, reader.readValue());
      } catch (JsonException malformed) {
        throw new IllegalArgumentException(
            source + " is not JSON: " + malformed.getMessage(), malformed);
      }
    }
    return file.values;
  }

  private void readYaml(String prefix, String text) {
    try {
      YamlFile.read(prefix, text, this::put);
    } catch (NoClassDefFoundError absent) {
      throw new IllegalArgumentException(
          "YAML needs org.snakeyaml:snakeyaml-engine. Add it beside Praxee, or use a .properties file",
          absent);
    }
  }

  private void flatten(String key, JsonValue value) {
    if (value instanceof JsonObject object) {
      object.forEach((name, member) -> flatten(key + "." + name, member));
    } else if (value instanceof JsonArray items) {
      if (items.isEmpty()) {
        put(key, "");
      }
      for (int i = 0; i < items.size(); i++) {
        flatten(key + "[" + i + "]", items.get(i));
      }
    } else if (value instanceof JsonString text) {
      put(key, text.getString());
    } else if (value.getValueType() != JsonValue.ValueType.NULL) {
      put(key, value.toString());
    }
  }

  private void put(String key, String text) {
    if (values.put(key, Value.of(text, source)) != null) {
      throw new IllegalArgumentException("it sets " + key + " twice");
    }
  }
}
