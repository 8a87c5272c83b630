package io.praxee.core.internal.binding.syntax;

import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.binding.tree.Names;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one JSON document in a single pass, within the limits. */
public final class JsonReader implements Source {
  private final JsonScanner scanner;
  private final Budget budget;
  private boolean justOpened;
  private String unknownKey = "";

  public JsonReader(byte[] utf8, Budget budget) {
    this.scanner = new JsonScanner(utf8);
    this.budget = budget;
  }

  /** Reads the whole document as a tree. */
  public Node document() {
    Node root = tree();
    finish();
    return root;
  }

  /** Refuses whatever follows the document's one value. */
  public void finish() {
    if (scanner.peek() != JsonScanner.END) {
      throw scanner.expected("the end of the document");
    }
  }

  @Override
  public Dialect dialect() {
    return Dialect.TYPED;
  }

  @Override
  public Kind peek() {
    return switch (scanner.peek()) {
      case '"' -> Kind.TEXT;
      case '{' -> Kind.OBJECT;
      case '[' -> Kind.LIST;
      case 't', 'f' -> Kind.TRUTH;
      case 'n' -> Kind.NULL;
      case '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> Kind.NUMBER;
      default -> throw scanner.expected("a value");
    };
  }

  @Override
  public String text() {
    return switch (scanner.peek()) {
      case '"' -> scanner.string();
      case 't' -> scanner.word("true");
      case 'f' -> scanner.word("false");
      case 'n' -> scanner.word("null");
      default -> number();
    };
  }

  private String number() {
    String literal = scanner.number();
    budget.checkNumber(literal);
    return literal;
  }

  @Override
  public Node tree() {
    return value(true);
  }

  @Override
  public void skip() {
    value(false);
  }

  private Node value(boolean keep) {
    Kind kind = peek();
    if (kind == Kind.OBJECT) {
      return object(keep);
    }
    if (kind == Kind.LIST) {
      return list(keep);
    }
    String text = text();
    return switch (kind) {
      case TEXT -> new Node.Text(text);
      case NUMBER -> new Node.Numeral(text);
      case TRUTH -> new Node.Truth(text.equals("true"));
      default -> Node.Null.VALUE;
    };
  }

  private Node object(boolean keep) {
    open();
    Node.Fields object = new Node.Fields();
    for (String key = nextKey(); key != null; key = nextKey()) {
      budget.checkKeys(object.fields().size() + 1);
      try {
        Node value = value(keep);
        if (object.fields().put(key, keep ? value : Node.Null.VALUE) != null) {
          throw Cause.DUPLICATE.refusal(Message.clip(key));
        }
      } catch (Refusal refusal) {
        throw refusal.under(key);
      }
    }
    return object;
  }

  private Node list(boolean keep) {
    open();
    List<Node> items = new ArrayList<>();
    for (int index = 0; nextItem(); index++) {
      try {
        Node item = value(keep);
        if (keep) {
          items.add(item);
        }
      } catch (Refusal refusal) {
        throw refusal.under(Integer.toString(index));
      }
    }
    return new Node.Items(items);
  }

  @Override
  public @Nullable Source openObject() {
    return scanner.peek() == '{' ? open() : null;
  }

  @Override
  public @Nullable Source openList(ItemHint hint) {
    return scanner.peek() == '[' ? open() : null;
  }

  private Source open() {
    budget.enter();
    scanner.advance();
    justOpened = true;
    return this;
  }

  @Override
  public @Nullable String nextKey() {
    return next('}') ? key() : null;
  }

  @Override
  public int nextKey(Names names, int likely) {
    if (!next('}')) {
      return END;
    }
    if (likely < names.size() && scanner.take(names.get(likely).json())) {
      return likely;
    }
    unknownKey = key();
    return names.indexOf(unknownKey);
  }

  @Override
  public String unknownKey() {
    return unknownKey;
  }

  @Override
  public boolean nextItem() {
    return next(']');
  }

  private String key() {
    if (scanner.peek() != '"') {
      throw scanner.expected("a key in double quotes");
    }
    String key = scanner.string();
    if (scanner.peek() != ':') {
      throw scanner.expected("a colon");
    }
    scanner.advance();
    return key;
  }

  private boolean next(char closing) {
    int next = scanner.peek();
    boolean first = justOpened;
    justOpened = false;
    if (next == closing) {
      scanner.advance();
      budget.leave();
      return false;
    }
    if (!first) {
      if (next != ',') {
        throw scanner.expected("a comma or " + closing);
      }
      scanner.advance();
      if (scanner.peek() == closing) {
        throw scanner.here(Cause.JSON_TRAILING_COMMA, "");
      }
    }
    budget.countValue();
    return true;
  }
}
