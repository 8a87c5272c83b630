package io.praxee.core.internal.binding.tree;

/** How much a syntax says about the shape of its values. */
public enum Dialect {
  /** JSON and applications' formats: lists, objects and null are what they seem. */
  TYPED,
  /** Queries, forms and headers: all is text, blank is absent, and a lone value may be a list. */
  FORM,
  /** XML: all is text, and a list is a wrapper or a repeated element. */
  XML
}
