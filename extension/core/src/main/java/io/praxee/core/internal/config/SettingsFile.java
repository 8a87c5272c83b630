package io.praxee.core.internal.config;

import io.praxee.Doc;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Flattens YAML, JSON or properties into keys. Scalars stay the text that was written. */
public final class SettingsFile {
  @Doc("The levels of nesting in a plugin's file of settings.")
  private static final int MAX_DEPTH = 32;

  private static final Set<String> NULLS = Set.of("", "~", "null");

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
      compose(text).ifPresent(root -> file.flatten(prefix, root, 0));
    } else {
      throw new IllegalArgumentException("its name must end in .yaml, .yml or .properties");
    }
    return file.values;
  }

  static Map<String, Value> json(String key, String text, String source) {
    SettingsFile file = new SettingsFile(source);
    if (!text.equals("[]") && !text.equals("{}")) {
      compose(text).ifPresent(root -> file.flatten(key, root, 0));
    }
    return file.values;
  }

  private static Optional<Node> compose(String text) {
    try {
      return new Compose(LoadSettings.builder().build()).composeString(text);
    } catch (MarkedYamlEngineException malformed) {
      // Not the cause: its message quotes the line, which may hold a secret.
      throw new IllegalArgumentException(
          malformed.getProblem()
              + malformed
                  .getProblemMark()
                  .map(mark -> " in line " + (mark.getLine() + 1))
                  .orElse(""));
    } catch (YamlEngineException malformed) {
      throw new IllegalArgumentException(malformed.getMessage(), malformed);
    }
  }

  private void flatten(String key, Node node, int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("it nests more than " + MAX_DEPTH + " levels deep");
    }
    if (node instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        if (!(entry.getKeyNode() instanceof ScalarNode name)) {
          throw new IllegalArgumentException("a name below " + key + " is not text");
        }
        flatten(key + "." + name.getValue(), entry.getValueNode(), depth + 1);
      }
    } else if (node instanceof SequenceNode sequence) {
      List<Node> items = sequence.getValue();
      if (items.isEmpty()) {
        put(key, "");
      }
      for (int i = 0; i < items.size(); i++) {
        flatten(key + "[" + i + "]", items.get(i), depth + 1);
      }
    } else if (node instanceof ScalarNode scalar
        && !(scalar.isPlain() && NULLS.contains(scalar.getValue()))) {
      put(key, scalar.getValue());
    }
  }

  private void put(String key, String text) {
    if (values.put(key, Value.of(text, source)) != null) {
      throw new IllegalArgumentException("it sets " + key + " twice");
    }
  }
}
