package io.praxee.query;

import java.util.List;

/** A test of an item, whose names and values have been checked against the contract. */
public sealed interface Filter {
  /**
   * True if every part is, and so with no parts.
   *
   * @param parts the tests
   */
  record All(List<Filter> parts) implements Filter {}

  /**
   * True if some part is.
   *
   * @param parts one test or more
   */
  record Any(List<Filter> parts) implements Filter {}

  /**
   * Tests an attribute. Where the path is plural, one value that passes is enough.
   *
   * @param path the attribute
   * @param operator the test
   * @param values of the attribute's Java type: none for a test of presence, one or more for a test
   *     of equality, and otherwise one
   */
  record Condition(AttributePath path, Operator operator, List<Object> values) implements Filter {}

  /**
   * Tests a part of a text, ignoring case. It is false of null, even when negated.
   *
   * @param path the attribute
   * @param negated whether the text must not match
   * @param anyBefore whether anything may come before the part
   * @param part literal text, in which no character is a wildcard
   * @param anyAfter whether anything may come after it
   */
  record Fuzzy(
      AttributePath path, boolean negated, boolean anyBefore, String part, boolean anyAfter)
      implements Filter {}
}
