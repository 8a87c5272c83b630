package io.praxee.core.internal.binding.tree;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A cursor that stands before one value. After {@link #peek}, exactly one of {@link #text}, {@link
 * #tree}, {@link #skip} or a successful {@code open} takes that value.
 */
public interface Source {
  int END = -2;
  int UNKNOWN = -1;

  Dialect dialect();

  Kind peek();

  /** Takes a text, a number or a truth value. */
  String text();

  Node tree();

  void skip();

  /** Returns a cursor over the members, or null if the value cannot be read as an object. */
  @Nullable Source openObject();

  /** Returns a cursor over the items, or null if the value cannot be read as a list. */
  @Nullable Source openList(ItemHint hint);

  /** Moves to the next member, and returns its key, or null at the end. */
  @Nullable String nextKey();

  /**
   * Moves to the next member, and returns its index, {@link #UNKNOWN} or {@link #END}.
   *
   * @param likely the index to try first
   */
  int nextKey(Names names, int likely);

  /** Returns the key that was {@link #UNKNOWN}. */
  String unknownKey();

  boolean nextItem();

  /** Returns what the client calls the current item. */
  default String itemKey(int index) {
    return Integer.toString(index);
  }

  /** What a value is. A form's blank value is {@code BLANK}. */
  enum Kind {
    NULL,
    BLANK,
    TEXT,
    NUMBER,
    TRUTH,
    FILE,
    LIST,
    OBJECT
  }

  /**
   * What a list holds, for syntaxes that do not mark lists.
   *
   * @param structured whether items are objects or lists
   * @param attributes the names of an item's attributes
   */
  record ItemHint(boolean structured, Set<String> attributes) {}
}
