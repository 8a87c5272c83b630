package io.praxee.testing;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One way to fill a place.
 *
 * @param what what is special about it, for the report
 * @param invalid whether the contract forbids it. One that is not may still break a custom rule.
 * @param value makes plain values, with fresh texts each time lest a name be taken already
 */
record Case(String what, boolean invalid, Supplier<@Nullable Object> value) {
  /** The value of a place that is left out. */
  static final Object ABSENT = new Object();

  static Case valid(String what, Supplier<@Nullable Object> value) {
    return new Case(what, false, value);
  }

  static Case invalid(String what, Supplier<@Nullable Object> value) {
    return new Case(what, true, value);
  }

  /** Returns this case as a part of a larger value. */
  Case within(UnaryOperator<@Nullable Object> whole) {
    return new Case(what, invalid, () -> whole.apply(value.get()));
  }
}
