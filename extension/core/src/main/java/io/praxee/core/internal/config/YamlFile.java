package io.praxee.core.internal.config;

import io.praxee.Doc;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Flattens YAML into keys. No other class needs SnakeYAML, which an application may lack. */
final class YamlFile {
  @Doc("The levels of nesting in a plugin's file of settings.")
  private static final int MAX_DEPTH = 32;

  private static final Set<String> NULLS = Set.of("", "~", "null");

  private final BiConsumer<String, String> values;

  private YamlFile(BiConsumer<String, String> values) {
    this.values = values;
  }

  static void read(String prefix, String text, BiConsumer<String, String> values) {
    compose(text).ifPresent(root -> new YamlFile(values).flatten(prefix, root, 0));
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
        values.accept(key, "");
      }
      for (int i = 0; i < items.size(); i++) {
        flatten(key + "[" + i + "]", items.get(i), depth + 1);
      }
    } else if (node instanceof ScalarNode scalar
        && !(scalar.isPlain() && NULLS.contains(scalar.getValue()))) {
      values.accept(key, scalar.getValue());
    }
  }
}
