package io.praxee.views;

/**
 * Where an item stands in its collection. A partial gets it by declaring a parameter of this type.
 *
 * @param index the item's position, from 0
 * @param size the number of items
 */
public record Counter(int index, int size) {
  /** Tells whether it is the first. */
  public boolean isFirst() {
    return index == 0;
  }

  /** Tells whether it is the last. */
  public boolean isLast() {
    return index == size - 1;
  }
}
