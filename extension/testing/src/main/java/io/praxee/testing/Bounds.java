package io.praxee.testing;

import io.praxee.core.internal.binding.constraint.ConstraintSet;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import java.util.stream.IntStream;

/** Judges values by a schema's type and built-in constraints. */
final class Bounds {
  private Bounds() {}

  static boolean allow(Schema schema, String text) {
    Object value = ((Shape.Scalar) schema.shape()).parse(text).orElse(null);
    ConstraintSet constraints = (ConstraintSet) schema.constraints();
    return value != null
        && constraints.checks().stream().allMatch(check -> check.test().test(value))
        && constraints.headerPatterns().stream().allMatch(text::matches);
  }

  static boolean allowSize(Schema schema, long size) {
    return size >= least(schema)
        && size <= schema.constraints().maxSize().orElse(Integer.MAX_VALUE);
  }

  static int least(Schema schema) {
    return schema.constraints().minSize().orElse(0);
  }

  /** Returns the sizes at and just beyond each bound, and none at all. */
  static IntStream edgeSizes(Schema schema, int most) {
    return IntStream.concat(
            IntStream.of(0, least(schema) - 1, least(schema)),
            schema.constraints().maxSize().stream().flatMap(max -> IntStream.of(max, max + 1)))
        .filter(size -> size >= 0 && size <= (long) most + 1)
        .distinct();
  }
}
