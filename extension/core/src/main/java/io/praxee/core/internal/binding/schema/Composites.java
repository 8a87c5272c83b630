package io.praxee.core.internal.binding.schema;

import io.praxee.Delimited;
import io.praxee.core.internal.binding.constraint.ConstraintAnnotations;
import io.praxee.core.internal.binding.constraint.ConstraintSet;
import io.praxee.core.internal.binding.scalar.ScalarType;
import io.praxee.core.internal.binding.scalar.Scalars;
import io.praxee.schema.Shape;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Makes a {@link Delimited} record a scalar. */
final class Composites {
  private Composites() {}

  static Shape of(StructShape struct, String delimiter, Flaws flaws) {
    List<Member> members = struct.members();
    if (delimiter.isEmpty()
        || !struct.type().isRecord()
        || members.isEmpty()
        || !members.stream().allMatch(Composites::isPart)) {
      flaws.add(
          struct.name(),
          "@Delimited needs a delimiter and a record of required scalars with built-in constraints only. Change the record, or write a Converter.");
      return struct;
    }
    List<Scalars.Part> parts =
        members.stream()
            .map(
                member ->
                    new Scalars.Part(
                        member.name(),
                        (ScalarType) member.schema().shape(),
                        owner -> Objects.requireNonNull(member.valueIn(owner))))
            .toList();
    return Scalars.composite(
        struct.type(),
        delimiter,
        parts,
        values -> isValid(members, values) ? struct.layout().create(values) : null);
  }

  private static boolean isPart(Member member) {
    ConstraintSet constraints = member.schema().constraints();
    return member.required()
        && member.schema().shape() instanceof ScalarType
        && constraints.unfit().isEmpty()
        && constraints.annotations().stream().noneMatch(ConstraintAnnotations::needsValidator);
  }

  private static boolean isValid(List<Member> members, Object[] values) {
    return IntStream.range(0, values.length)
        .allMatch(
            i ->
                members.get(i).schema().constraints().checks().stream()
                    .allMatch(check -> check.test().test(values[i])));
  }
}
