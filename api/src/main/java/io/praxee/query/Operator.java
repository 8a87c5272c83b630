package io.praxee.query;

/** How a filter tests an attribute. Only {@link #ABSENT} is true of null. */
public enum Operator {
  /** {@code a=x}, or {@code a=x,y} for any of several values. */
  EQUAL("="),
  /** {@code a!=x}, or {@code a!=x,y} for none of several values. */
  NOT_EQUAL("!="),
  /** {@code a<x}, also written {@code a:lt:x}. */
  LESS("<"),
  /** {@code a<=x}, also written {@code a:le:x}. */
  LESS_OR_EQUAL("<="),
  /** {@code a>x}, also written {@code a:gt:x}. */
  GREATER(">"),
  /** {@code a>=x}, also written {@code a:ge:x}. */
  GREATER_OR_EQUAL(">="),
  /** {@code a!}: it is not null, or for a list not empty. */
  PRESENT("!"),
  /** {@code a!!}: the opposite of {@link #PRESENT}. */
  ABSENT("!!");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  /** Returns its spelling in a filter. */
  public String symbol() {
    return symbol;
  }
}
