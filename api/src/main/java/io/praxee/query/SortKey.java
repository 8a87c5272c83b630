package io.praxee.query;

/**
 * One level of an order. Null is the least value, and an enum's constants are in their declared
 * order.
 *
 * @param path a scalar attribute that is not plural
 * @param descending whether the greatest value comes first
 */
public record SortKey(AttributePath path, boolean descending) {
  /** Returns its spelling in the {@code order} parameter. */
  @Override
  public String toString() {
    return (descending ? "-" : "") + path;
  }
}
