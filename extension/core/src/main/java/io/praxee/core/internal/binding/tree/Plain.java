package io.praxee.core.internal.binding.tree;

import io.praxee.Upload;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between nodes and the maps, lists and scalars that applications see. */
public final class Plain {
  private Plain() {}

  public static @Nullable Object of(Node value) {
    Node node = value.single();
    if (node instanceof Node.Fields object) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      object.fields().forEach((key, field) -> map.put(key, of(field)));
      return map;
    }
    if (node instanceof Node.Items list) {
      List<@Nullable Object> items = new ArrayList<>(list.items().size());
      list.items().forEach(item -> items.add(of(item)));
      return items;
    }
    if (node instanceof Node.Numeral number) {
      return new BigDecimal(number.literal());
    }
    if (node instanceof Node.Truth truth) {
      return truth.value();
    }
    return node instanceof Node.File file ? file.upload() : text(node);
  }

  /** Returns the text of a string, a number or a truth value. */
  public static @Nullable String text(Node value) {
    Node node = value.single();
    if (node instanceof Node.Text text) {
      return text.value();
    }
    if (node instanceof Node.Numeral number) {
      return number.literal();
    }
    if (node instanceof Node.Truth truth) {
      return String.valueOf(truth.value());
    }
    return node instanceof Node.JsonText json ? json.value() : null;
  }

  public static Node toNode(@Nullable Object value, Budget budget) {
    budget.countValue();
    if (value instanceof Map<?, ?> map) {
      budget.checkKeys(map.size());
      budget.enter();
      Node.Fields object = new Node.Fields();
      map.forEach((key, field) -> object.fields().put(String.valueOf(key), toNode(field, budget)));
      budget.leave();
      return object;
    }
    if (value instanceof Collection<?> list) {
      budget.enter();
      List<Node> items = new ArrayList<>();
      list.forEach(item -> items.add(toNode(item, budget)));
      budget.leave();
      return new Node.Items(items);
    }
    if (value instanceof Number number && Numerals.isDecimal(number.toString())) {
      budget.checkNumber(number.toString());
      return new Node.Numeral(number.toString());
    }
    if (value instanceof Boolean truth) {
      return new Node.Truth(truth);
    }
    if (value instanceof Upload upload) {
      return new Node.File(upload);
    }
    return value == null ? Node.Null.VALUE : new Node.Text(value.toString());
  }

  /** Writes a node. A file is written as its name. */
  public static void write(Node value, Sink sink) throws IOException {
    Node node = value.single();
    if (node instanceof Node.Fields object) {
      sink.beginObject();
      for (Map.Entry<String, Node> field : object.fields().entrySet()) {
        sink.key(field.getKey());
        write(field.getValue(), sink);
      }
      sink.endObject();
    } else if (node instanceof Node.Items list) {
      sink.beginList();
      for (Node item : list.items()) {
        write(item, sink);
      }
      sink.endList();
    } else if (node instanceof Node.Numeral number) {
      sink.number(number.literal());
    } else if (node instanceof Node.Truth truth) {
      sink.truth(truth.value());
    } else {
      String text = node instanceof Node.File file ? file.upload().fileName() : text(node);
      if (text == null) {
        sink.nothing();
      } else {
        sink.text(text);
      }
    }
  }
}
