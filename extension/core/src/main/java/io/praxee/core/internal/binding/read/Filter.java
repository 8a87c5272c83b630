package io.praxee.core.internal.binding.read;

import io.praxee.Input;
import io.praxee.core.internal.binding.syntax.TreeSource;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.binding.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One filter of {@link Input#permit}.
 *
 * @param inner what an object may hold, or null for a scalar
 */
record Filter(String key, boolean list, @Nullable List<Filter> inner) {
  private static final Pattern HEAD = Pattern.compile("\\s*([^\\s,{}\\[\\]]+)(\\[])?\\s*(\\{)?");
  private static final Pattern DATE_PART = Pattern.compile("\\(\\d{1,2}[if]?\\)");

  static List<Filter> parse(String text) {
    Parser parser = new Parser(text);
    List<Filter> filters = parser.list();
    if (parser.at < text.length()) {
      throw parser.malformed();
    }
    return filters;
  }

  static Node.Fields apply(List<Filter> filters, Node.Fields object, Dialect dialect) {
    if (filters.stream().anyMatch(filter -> filter.key.equals("*"))) {
      return object;
    }
    Node.Fields kept = new Node.Fields();
    object
        .fields()
        .forEach(
            (key, value) ->
                filters.stream()
                    .filter(filter -> filter.names(key))
                    .flatMap(filter -> Stream.ofNullable(filter.keep(value, dialect)))
                    .findFirst()
                    .ifPresent(allowed -> kept.fields().put(key, allowed)));
    return kept;
  }

  /** A scalar's filter also allows the parts that date selects send, such as {@code day(1i)}. */
  private boolean names(String sent) {
    return sent.equals(key)
        || (!list
            && inner == null
            && sent.startsWith(key)
            && DATE_PART.matcher(sent.substring(key.length())).matches());
  }

  private @Nullable Node keep(Node value, Dialect dialect) {
    if (!list) {
      if (inner == null) {
        return isScalar(value) ? value.single() : null;
      }
      return value instanceof Node.Fields object ? apply(inner, object, dialect) : null;
    }
    if (inner != null && value instanceof Node.Fields rows && dialect != Dialect.XML) {
      return keepRows(inner, rows, dialect);
    }
    List<Node> items = itemsOf(value, dialect);
    if (items == null || inner == null) {
      return items != null && items.stream().allMatch(Filter::isScalar)
          ? new Node.Items(items)
          : null;
    }
    List<Filter> filters = inner;
    return new Node.Items(
        items.stream()
            .filter(Node.Fields.class::isInstance)
            .<Node>map(item -> apply(filters, (Node.Fields) item, dialect))
            .toList());
  }

  private static Node keepRows(List<Filter> filters, Node.Fields rows, Dialect dialect) {
    Node.Fields kept = new Node.Fields();
    rows.fields()
        .forEach(
            (index, row) -> {
              if (TreeSource.isIndex(index) && row instanceof Node.Fields object) {
                kept.fields().put(index, apply(filters, object, dialect));
              }
            });
    return kept;
  }

  private static @Nullable List<Node> itemsOf(Node value, Dialect dialect) {
    if (value instanceof Node.Items items) {
      return items.items();
    }
    if (value instanceof Node.Repeated repeated) {
      return repeated.items();
    }
    if (dialect == Dialect.XML
        && value instanceof Node.Fields wrapper
        && wrapper.fields().size() == 1) {
      Node content = wrapper.fields().values().iterator().next();
      return content instanceof Node.Items items ? items.items() : List.of(content);
    }
    return dialect != Dialect.TYPED && isScalar(value) && !TreeSource.isBlank(value)
        ? List.of(value)
        : null;
  }

  private static boolean isScalar(Node value) {
    return !(value instanceof Node.Fields || value instanceof Node.Items);
  }

  private static final class Parser {
    private final String text;
    private int at;

    Parser(String text) {
      this.text = text;
    }

    List<Filter> list() {
      List<Filter> filters = new ArrayList<>();
      do {
        Matcher head = HEAD.matcher(text).region(at, text.length());
        if (!head.lookingAt()) {
          throw malformed();
        }
        at = head.end();
        List<Filter> inner = head.group(3) == null ? null : list();
        if (inner != null && !take('}')) {
          throw malformed();
        }
        filters.add(new Filter(head.group(1), head.group(2) != null, inner));
      } while (take(','));
      return filters;
    }

    private boolean take(char expected) {
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
      boolean found = at < text.length() && text.charAt(at) == expected;
      at += found ? 1 : 0;
      return found;
    }

    IllegalArgumentException malformed() {
      return new IllegalArgumentException(
          "The filter \""
              + text
              + "\" is malformed at position "
              + (at + 1)
              + ". Write it like \"title, tags[], author{name}, steps[]{text}\".");
    }
  }
}
