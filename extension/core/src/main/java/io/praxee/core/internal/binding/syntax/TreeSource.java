package io.praxee.core.internal.binding.syntax;

import io.praxee.Upload;
import io.praxee.core.internal.binding.BindingSettings.Limits;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.binding.tree.Names;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Numerals;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.core.internal.binding.tree.Source;
import io.praxee.core.internal.http.MediaType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a tree, and finds in it the lists and objects that its dialect does not mark. */
public final class TreeSource implements Source {
  private static final int LONGEST_INDEX = 18;

  private final Dialect dialect;
  private final Budget budget;
  private final Iterator<Map.Entry<String, Node>> members;
  private Node node;
  private String key = "";

  public TreeSource(Node node, Dialect dialect, Limits limits) {
    this(node, dialect, new Budget(limits), Collections.emptyIterator());
  }

  private TreeSource(
      Node node, Dialect dialect, Budget budget, Iterator<Map.Entry<String, Node>> members) {
    this.node = node;
    this.dialect = dialect;
    this.budget = budget;
    this.members = members;
  }

  /** Tells whether a form's value has nothing in it, at any depth. */
  public static boolean isBlank(Node node) {
    if (node instanceof Node.Text text) {
      return text.value().isBlank();
    }
    if (node instanceof Node.Fields object) {
      return object.fields().values().stream().allMatch(TreeSource::isBlank);
    }
    if (node instanceof Node.Items list) {
      return list.items().stream().allMatch(TreeSource::isBlank);
    }
    if (node instanceof Node.Repeated repeated) {
      return repeated.items().stream().allMatch(TreeSource::isBlank);
    }
    return node instanceof Node.Null;
  }

  public static boolean isIndex(String key) {
    return key.length() <= LONGEST_INDEX && Numerals.isWhole(key);
  }

  @Override
  public Dialect dialect() {
    return dialect;
  }

  @Override
  public Kind peek() {
    Node value = node.single();
    if (value instanceof Node.Fields) {
      return Kind.OBJECT;
    }
    if (value instanceof Node.Items) {
      return Kind.LIST;
    }
    if (dialect == Dialect.FORM && isBlank(value)) {
      return Kind.BLANK;
    }
    if (value instanceof Node.Numeral) {
      return Kind.NUMBER;
    }
    if (value instanceof Node.Truth) {
      return Kind.TRUTH;
    }
    if (value instanceof Node.File) {
      return Kind.FILE;
    }
    return value instanceof Node.Null ? Kind.NULL : Kind.TEXT;
  }

  @Override
  public String text() {
    return Objects.requireNonNull(Plain.text(node));
  }

  @Override
  public Node tree() {
    return node;
  }

  @Override
  public void skip() {}

  @Override
  public @Nullable Source openObject() {
    Node value = node.single();
    if (value instanceof Node.Fields object) {
      return over(object.fields().entrySet());
    }
    if (dialect == Dialect.XML && value instanceof Node.Text text && text.value().isBlank()) {
      return over(List.of());
    }
    Source json = embeddedJson(value, "{", true);
    return json == null ? null : json.openObject();
  }

  @Override
  public @Nullable Source openList(ItemHint hint) {
    if (node instanceof Node.Items list) {
      return overItems(list.items());
    }
    return switch (dialect) {
      case TYPED -> null;
      case FORM -> formList(hint);
      case XML -> xmlList(hint);
    };
  }

  private @Nullable Source formList(ItemHint hint) {
    if (node instanceof Node.Repeated repeated) {
      return overItems(repeated.items());
    }
    if (node instanceof Node.Fields object) {
      if (!object.fields().keySet().stream().allMatch(TreeSource::isIndex)) {
        return null;
      }
      List<Map.Entry<String, Node>> rows = new ArrayList<>(object.fields().entrySet());
      rows.sort(Comparator.comparingLong(row -> Long.parseLong(row.getKey())));
      return over(rows);
    }
    Source json = embeddedJson(node, "[", hint.structured());
    return json == null ? overItems(List.of(node)) : json.openList(hint);
  }

  private Source xmlList(ItemHint hint) {
    if (node instanceof Node.Fields object && object.fields().size() == 1) {
      Map.Entry<String, Node> child = object.fields().entrySet().iterator().next();
      if (child.getKey().equals(XmlSink.ITEM) || !hint.attributes().contains(child.getKey())) {
        return overItems(
            child.getValue() instanceof Node.Items list ? list.items() : List.of(child.getValue()));
      }
    }
    boolean empty = node instanceof Node.Text text && text.value().isBlank();
    return overItems(empty ? List.of() : List.of(node));
  }

  /** Unlabelled text is tried as JSON only where it could not be a valid value otherwise. */
  private @Nullable Source embeddedJson(Node value, String opening, boolean evenUnlabelled) {
    if (dialect != Dialect.FORM) {
      return null;
    }
    if (value instanceof Node.File file && evenUnlabelled) {
      return isJson(file.upload()) ? typed(bytesOf(file.upload())) : null;
    }
    String text = value instanceof Node.JsonText || evenUnlabelled ? Plain.text(value) : null;
    return text != null && text.stripLeading().startsWith(opening)
        ? typed(text.getBytes(StandardCharsets.UTF_8))
        : null;
  }

  private static boolean isJson(Upload upload) {
    return MediaType.parse(upload.mediaType())
        .filter(type -> type.syntax().equals("json"))
        .isPresent();
  }

  private byte[] bytesOf(Upload upload) {
    budget.countEmbedded(upload.size());
    try {
      return upload.bytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Source typed(byte[] json) {
    Node tree = new JsonReader(Charsets.toUtf8(json, null), budget).document();
    return new TreeSource(tree, Dialect.TYPED, budget, Collections.emptyIterator());
  }

  private Source over(Collection<Map.Entry<String, Node>> entries) {
    return new TreeSource(Node.Null.VALUE, dialect, budget, entries.iterator());
  }

  private Source overItems(List<Node> items) {
    return new TreeSource(
        Node.Null.VALUE,
        dialect,
        budget,
        items.stream().map(item -> Map.entry("", item)).iterator());
  }

  @Override
  public @Nullable String nextKey() {
    return nextItem() ? key : null;
  }

  @Override
  public int nextKey(Names names, int likely) {
    return nextItem() ? names.indexOf(key) : END;
  }

  @Override
  public String unknownKey() {
    return key;
  }

  @Override
  public boolean nextItem() {
    if (!members.hasNext()) {
      return false;
    }
    Map.Entry<String, Node> member = members.next();
    key = member.getKey();
    node = member.getValue();
    return true;
  }

  @Override
  public String itemKey(int index) {
    return key.isEmpty() ? Integer.toString(index) : key;
  }
}
