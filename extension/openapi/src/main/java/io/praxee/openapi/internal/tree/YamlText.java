package io.praxee.openapi.internal.tree;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Trees as YAML that readers of version 1.1 and of 1.2 understand alike. */
public final class YamlText {
  private static final Pattern PLAIN =
      Pattern.compile("(?!(?i:y|n|yes|no|on|off|true|false|null)$)[A-Za-z/$][ -~]*");

  private YamlText() {}

  public static String write(Object tree) {
    DumpSettings settings = DumpSettings.builder().setSplitLines(false).build();
    return new Present(settings)
        .emitToString(new Serialize(settings).serializeOne(node(tree)).iterator());
  }

  public static @Nullable Object read(String text) {
    return Trees.copy(
        new Load(LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build())
            .loadFromString(text));
  }

  private static Node node(@Nullable Object value) {
    if (value instanceof Map<?, ?> object) {
      List<NodeTuple> members = new ArrayList<>();
      object.forEach(
          (name, member) -> members.add(new NodeTuple(node(String.valueOf(name)), node(member))));
      return new MappingNode(Tag.MAP, members, FlowStyle.BLOCK);
    }
    if (value instanceof Collection<?> items) {
      return new SequenceNode(
          Tag.SEQ, items.stream().map(YamlText::node).toList(), FlowStyle.BLOCK);
    }
    if (value instanceof Number number) {
      String digits = new BigDecimal(number.toString()).toPlainString();
      return new ScalarNode(digits.contains(".") ? Tag.FLOAT : Tag.INT, digits, ScalarStyle.PLAIN);
    }
    if (value == null || value instanceof Boolean) {
      return new ScalarNode(
          value == null ? Tag.NULL : Tag.BOOL, String.valueOf(value), ScalarStyle.PLAIN);
    }
    String text = value.toString();
    return new ScalarNode(
        Tag.STR,
        text,
        PLAIN.matcher(text).matches() ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
  }
}
